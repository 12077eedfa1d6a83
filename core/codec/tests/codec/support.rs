//! A small diagram, and ways to read and edit it.

use edgewise_codec::{Document, Loaded, ReadError};
use edgewise_model::{CellKey, Model};

pub(crate) const ROOTS: &str = r#"<mxCell id="0"/><mxCell id="1" parent="0"/>"#;
pub(crate) const A: &str = r#"<mxCell id="a" value="Café 100%" style="rounded=1;html=1;" vertex="1" parent="1"><mxGeometry x="40" y="40" width="120" height="60" as="geometry"/></mxCell>"#;
pub(crate) const B: &str = r#"<mxCell id="b" value="R&amp;D" vertex="1" parent="1"><mxGeometry y="200" width="120" height="60" as="geometry"/></mxCell>"#;
pub(crate) const E: &str = r#"<mxCell id="e" edge="1" parent="1" source="a" target="b"><mxGeometry relative="1" as="geometry"><Array as="points"><mxPoint x="260" y="150"/></Array></mxGeometry></mxCell>"#;

/// As draw.io writes it, with markup that Edgewise does not interpret at every level.
pub(crate) const RICH: &str = include_str!("../fixtures/rich.drawio");
pub(crate) const PNG: &[u8] = b"\x89PNG\r\n\x1a\n\0\0\0\x0dIHDR\0\0\0\x01\0\0\0\x01\x08\0\0\0\0\x3a\x7e\x9b\x55\0\0\0\x0aIDAT\x78\x9c\x63\xf8\x0f\0\x01\x01\x01\0\xb1\x38\xf6\x14\0\0\0\0IEND\xae\x42\x60\x82";
pub(crate) const SVG: &str = r#"<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><g/></svg>"#;

pub(crate) fn model_xml(cells: &str) -> String {
    format!("<mxGraphModel><root>{cells}</root></mxGraphModel>")
}

pub(crate) fn file_xml(pages: &[&str]) -> String {
    let page = |(index, page)| format!(r#"<diagram id="p{index}" name="Page {index}">{page}</diagram>"#);
    format!("<mxfile>{}</mxfile>", pages.iter().enumerate().map(page).collect::<String>())
}

pub(crate) fn clean_model() -> String {
    model_xml(&[ROOTS, A, B, E].concat())
}

pub(crate) fn clean() -> String {
    file_xml(&[&clean_model()])
}

pub(crate) fn load(bytes: impl AsRef<[u8]>) -> Loaded {
    Document::from_bytes(bytes.as_ref())
        .unwrap_or_else(|error| panic!("{error}: {}", String::from_utf8_lossy(bytes.as_ref())))
}

/// Reads a file that needs no repair.
#[track_caller]
pub(crate) fn read(bytes: impl AsRef<[u8]>) -> Document {
    let loaded = load(&bytes);
    assert!(
        !loaded.document.was_repaired(),
        "{:?} in {}",
        loaded.warnings,
        String::from_utf8_lossy(bytes.as_ref())
    );
    loaded.document
}

pub(crate) fn refusal(bytes: impl AsRef<[u8]>) -> ReadError {
    Document::from_bytes(bytes.as_ref()).expect_err("it should be refused")
}

pub(crate) fn text(document: &Document) -> String {
    String::from_utf8(document.to_bytes().unwrap()).unwrap()
}

pub(crate) fn key(model: &Model, id: &str) -> CellKey {
    model.find(id).unwrap_or_else(|| panic!("no cell {id}"))
}

pub(crate) fn ids(model: &Model) -> Vec<&str> {
    model.cells().map(|cell| model[cell].id.as_str()).collect()
}

pub(crate) fn parent_id<'a>(model: &'a Model, id: &str) -> &'a str {
    &model[model.parent(key(model, id)).unwrap()].id
}

pub(crate) fn relabel(document: &mut Document, id: &str, label: &str) {
    let model = &mut document.pages[0].model;
    model.set_value(key(model, id), model[key(model, id)].value.with_label(label));
}

pub(crate) fn percent(text: &str) -> String {
    percent_encoding::utf8_percent_encode(text, percent_encoding::NON_ALPHANUMERIC).to_string()
}

pub(crate) fn escaped(text: &str) -> String {
    quick_xml::escape::escape(text).into_owned()
}

pub(crate) fn base64(bytes: impl AsRef<[u8]>) -> String {
    base64::Engine::encode(&base64::prelude::BASE64_STANDARD, bytes)
}

pub(crate) fn zlib(text: &str) -> Vec<u8> {
    let mut encoder = flate2::write::ZlibEncoder::new(Vec::new(), flate2::Compression::fast());
    std::io::Write::write_all(&mut encoder, text.as_bytes()).unwrap();
    encoder.finish().unwrap()
}

pub(crate) fn deflate(text: &str) -> Vec<u8> {
    let stream = zlib(text);
    stream[2..stream.len() - 4].to_vec()
}

/// A picture with one more chunk, whose checksum is wrong.
pub(crate) fn png_with(kind: &str, body: &[u8]) -> Vec<u8> {
    [&PNG[..33], &(body.len() as u32).to_be_bytes(), kind.as_bytes(), body, &[0; 4], &PNG[33..]].concat()
}
