//! Every form opens to the same cells, saves unchanged, and keeps its form after an edit.

use edgewise_codec::{
    Carrier, Dialect, Document, Form, ReadError, WarningKind, WriteError, embed, pack, unpack,
};

use crate::support::*;

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

fn svg(content: &str) -> Vec<u8> {
    SVG.replacen('>', &format!(" content=\"{}\">", escaped(content)), 1).into()
}

fn gzipped(xml: &str) -> Vec<u8> {
    let mut document = read(xml);
    document.form.gzip = true;
    document.to_bytes().unwrap()
}

pub(crate) fn forms() -> Vec<(&'static str, Vec<u8>)> {
    let (file, model) = (clean(), clean_model());
    let declared = |name: &str| format!("<?xml version=\"1.0\" encoding=\"{name}\"?>\n{file}");
    let viewer = escaped(&serde_json::json!({ "xml": file, "nav": true }).to_string());
    let text_chunk = |text: String| png_with("tEXt", format!("mxfile\0{text}").as_bytes());
    vec![
        ("mxfile", file.clone().into()),
        ("diagram", format!("<diagram>{model}</diagram>").into()),
        ("model", model.clone().into()),
        ("root", format!("<root>{ROOTS}{A}{B}{E}</root>").into()),
        ("comments and CRLF", file.replace("<mxCell", "\r\n<!-- <mxCell id='x'/> -->\r\n<mxCell").into()),
        ("single quotes", file.replace('"', "'").into()),
        ("doctype", format!("<!DOCTYPE mxfile [<!ENTITY x \"y\">]>{file}").into()),
        ("packed", file_xml(&[&pack(&model)]).into()),
        ("packed on lines", file_xml(&[&format!("\n  {}\n", pack(&model).replace('A', "A\n"))]).into()),
        ("packed with no percent", file_xml(&[&base64(deflate(&model))]).into()),
        ("packed with zlib", file_xml(&[&base64(zlib(&model))]).into()),
        ("escaped page", file_xml(&[&escaped(&model)]).into()),
        ("CDATA page", file_xml(&[&format!("<![CDATA[{model}]]>")]).into()),
        ("gzip", gzipped(&file)),
        ("UTF-8 mark", format!("\u{feff}{file}").into()),
        ("UTF-16LE", utf16(&format!("\u{feff}{}", declared("UTF-16")), u16::to_le_bytes)),
        ("UTF-16BE with no mark", utf16(&file, u16::to_be_bytes)),
        ("UTF-32", format!("\u{feff}{file}").chars().flat_map(|c| u32::from(c).to_le_bytes()).collect()),
        ("UTF-8 that claims UTF-16", declared("utf-16").into()),
        ("Latin-1", declared("ISO-8859-1").chars().map(|c| c as u8).collect()),
        ("PNG", text_chunk(percent(&file))),
        ("PNG twice encoded", text_chunk(percent(&percent(&file)))),
        ("PNG with plus", text_chunk(percent(&file).replace("%20", "+"))),
        ("PNG zlib", png_with("zTXt", &[b"mxGraphModel\0\0", &zlib(&percent(&file))[..]].concat())),
        ("PNG deflate", png_with("zTXt", &[b"mxGraphModel\0\0", &deflate(&percent(&file))[..]].concat())),
        ("PNG iTXt", png_with("iTXt", format!("mxfile\0\0\0\0\0{file}").as_bytes())),
        ("SVG", svg(&file)),
        ("SVG with a stale declaration", svg(&declared("ISO-8859-1"))),
        ("SVG percent", svg(&percent(&file))),
        ("SVG base64", svg(&base64(&file))),
        (
            "HTML",
            format!(
                "<!DOCTYPE html><html><script>a<b&&c=\"</script><div data-mxgraph=\"{viewer}\"></div></html>"
            )
            .into(),
        ),
        ("maxGraph", include_bytes!("../fixtures/maxgraph.xml").into()),
    ]
}

#[test]
fn every_form_opens_alike_and_saves_unchanged() {
    let expected = read(clean());
    for (name, bytes) in forms() {
        let loaded = load(&bytes);
        assert_eq!(loaded.warnings, [], "{name}");
        assert_eq!(loaded.document.pages[0].model, expected.pages[0].model, "{name}");
        assert_eq!(loaded.document.to_bytes().unwrap(), bytes, "{name}");
        assert_eq!(loaded.document.to_bytes_with_picture(PNG).unwrap(), bytes, "{name}");
    }
}

#[test]
fn an_edit_keeps_the_form() {
    for (name, bytes) in forms() {
        let mut document = read(&bytes);
        relabel(&mut document, "a", "Новый 名前 🙂");
        let saved = document.to_bytes().unwrap();
        let again = read(&saved);
        assert_eq!((again.form, &again), (document.form, &document), "{name}");
        assert_eq!(saved[..3], bytes[..3], "{name}");
    }
}

#[test]
fn every_form_converts_to_every_other() {
    for (name, bytes) in forms() {
        for target in ["a.drawio", "a.drawio.gz", "a.drawio.svg", "a.svgz", "A.PNG", "a.html"] {
            let mut document = read(&bytes);
            document.form = Form::for_path(target);
            document.set_compressed(target == "a.drawio.gz");
            let picture = if document.form.carrier == Carrier::Png { PNG } else { SVG.as_bytes() };
            let again = read(document.to_bytes_with_picture(picture).unwrap());
            assert_eq!((again.form, &again), (document.form, &document), "{name} to {target}");
        }
    }
}

#[test]
fn a_png_gets_one_text_chunk_before_its_pixels() {
    let first = embed(&read(RICH), PNG).unwrap();
    let second = embed(&read(clean()), &first).unwrap();
    assert_eq!(read(&second), read(clean()));
    assert_eq!(&second[37..48], b"tEXtmxfile\0");
    let end = 41 + u32::from_be_bytes(second[33..37].try_into().unwrap()) as usize;
    assert_eq!(second[end..end + 4], crc32fast::hash(&second[37..end]).to_be_bytes());
    assert_eq!(second[end + 4..], PNG[33..]);
}

#[test]
fn a_picture_form_needs_a_picture_of_its_kind() {
    let mut document = read(clean());
    document.form.carrier = Carrier::Png;
    assert!(matches!(document.to_bytes(), Err(WriteError::NeedsPicture("PNG"))));
    assert!(matches!(document.to_bytes_with_picture(SVG.as_bytes()), Err(WriteError::NeedsPicture("PNG"))));
}

#[test]
fn maxgraph_is_written_on_request() {
    let style = ";text;autosize=1;image=data:image/png,AAAA;odd key=2;";
    let mut document = read(clean().replace("rounded=1;html=1;", style));
    document.form.dialect = Dialect::MaxGraph;
    let xml = text(&document);
    assert!(xml.starts_with("<GraphDataModel>") && !xml.contains("<mx"), "{xml}");
    for part in [
        r#"<Geometry _x="40" _y="40""#,
        r#"<Point _x="260""#,
        r#"<add value="text" />"#,
        "autoSize=",
        "png;base64,AAAA",
    ] {
        assert!(xml.contains(part), "{part} in {xml}");
    }
    assert_eq!(read(xml).pages[0].model, document.pages[0].model);
    document.add_page(1, "More");
    assert!(matches!(document.to_bytes(), Err(WriteError::OnePageOnly(2))));
}

#[test]
fn empty_things_are_blank_pages() {
    for xml in [
        "<mxfile/>",
        "<mxfile><diagram/></mxfile>",
        "<mxfile><diagram> </diagram></mxfile>",
        "<mxGraphModel/>",
    ] {
        let mut document = read(xml);
        assert_eq!(ids(&document.pages[0].model), ["0", "1"], "{xml}");
        relabel(&mut document, "1", "Layer");
        assert_eq!(read(text(&document)), document, "{xml}");
    }
    assert_eq!(load("").warnings[0].kind, WarningKind::EmptyFile);
    assert_eq!(load(" \n").document, load("").document);
    assert_eq!(read(text(&Document::new())).pages.len(), 1);
}

#[test]
fn what_is_no_diagram_is_refused_by_name() {
    assert!(matches!(refusal([0; 512]), ReadError::AllZero));
    assert!(matches!(
        refusal("<!DOCTYPE html><html><body><object/><a href='?a&b'>Sign in</a>"),
        ReadError::WebPage
    ));
    assert!(matches!(refusal(PNG), ReadError::PlainPicture { format: "PNG", .. }));
    assert!(matches!(refusal(SVG), ReadError::PlainPicture { format: "SVG", .. }));
    assert!(matches!(refusal(b"\xff\xd8\xff\xe0"), ReadError::PlainPicture { format: "JPEG", .. }));
    assert!(matches!(refusal("%PDF-1.7"), ReadError::OtherFormat { format: "PDF", .. }));
    assert!(matches!(refusal("<mxfile host=\"app"), ReadError::Damaged));
    assert!(matches!(refusal("Dear diary"), ReadError::NotADiagram { element: None, .. }));
    for (xml, top) in
        [("<root><item/></root>", "root"), ("<project><diagram><box/></diagram></project>", "project")]
    {
        assert!(
            matches!(refusal(xml), ReadError::NotADiagram { element: Some(name), .. } if name == top),
            "{xml}"
        );
    }
}

#[test]
fn stencils_pack_like_pages() {
    let stencil = r#"<shape name="é + %"/>"#;
    assert_eq!(unpack(&pack(stencil)).unwrap(), stencil);
    assert!(unpack("not packed").is_err());
}
