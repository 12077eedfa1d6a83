//! Shape libraries: an `mxlibrary` element around a JSON list of entries.
//!
//! A library is read as a document with a page for each entry, so it gets the same repairs and limits.

use std::path::Path;

use edgewise_model::{Attributes, Cell, Fragment, Geometry, Node};
use serde_json::{Map, Value};

use crate::{
    Document, Page, ReadError, Warning, WarningKind, WriteError,
    carrier::library_list,
    clipboard::content_of,
    encode_fragment, write_atomic,
    xml::{Layout, Writer},
};

/// The page attribute that holds an entry's other fields, as JSON.
const FIELDS: &str = "libraryEntry";

/// A list of shapes for the palette.
#[derive(Debug, Clone, Default, PartialEq)]
#[non_exhaustive]
pub struct Library {
    /// The attributes of the `mxlibrary` element, such as `title` and `tags`.
    pub attributes: Attributes,
    /// The shapes.
    pub entries: Vec<LibraryEntry>,
}

/// One shape of a library, which may be many cells.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct LibraryEntry {
    /// Its name, or nothing.
    pub title: String,
    /// Its width.
    pub width: f64,
    /// Its height.
    pub height: f64,
    /// Its cells. An entry that is a picture is one image vertex.
    pub fragment: Fragment,
    fields: Map<String, Value>,
}

impl LibraryEntry {
    /// An entry with these cells.
    pub fn new(title: impl Into<String>, width: f64, height: f64, fragment: Fragment) -> Self {
        Self { title: title.into(), width, height, fragment, fields: Map::new() }
    }

    /// The words that a search finds it by, besides its title.
    pub fn tags(&self) -> &str {
        self.fields.get("tags").and_then(Value::as_str).unwrap_or_default()
    }

    fn from_page(page: &Page) -> Self {
        let fields: Option<Map<_, _>> =
            page.attributes.get(FIELDS).and_then(|json| serde_json::from_str(json).ok());
        let fragment = content_of(&page.model);
        let shapes = fragment.tops().map(|top| &fragment.cells[top].cell).filter(|cell| cell.is_vertex());
        let bounds = shapes
            .filter_map(|cell| cell.geometry.as_ref())
            .map(Geometry::bounds)
            .reduce(|a, b| a.union(b))
            .unwrap_or_default();
        let mut fields = fields.unwrap_or_default();
        let mut size = |key| fields.remove(key).as_ref().and_then(number);
        let (width, height) = (size("w").unwrap_or(bounds.width()), size("h").unwrap_or(bounds.height()));
        Self { title: page.name.clone(), width, height, fragment, fields }
    }

    fn to_json(&self) -> Value {
        let mut fields = self.fields.clone();
        let whole_or_not =
            |size: f64| if size.fract() == 0.0 { Value::from(size as i64) } else { size.into() };
        fields.extend([("w".into(), whole_or_not(self.width)), ("h".into(), whole_or_not(self.height))]);
        if !self.title.is_empty() {
            fields.insert("title".into(), self.title.as_str().into());
        }
        if picture(&fields).is_none_or(|picture| encode_fragment(&picture) != encode_fragment(&self.fragment))
        {
            fields.remove("data");
            fields.insert("xml".into(), encode_fragment(&self.fragment).into());
        }
        fields.into()
    }
}

impl Library {
    /// Reads a library file. Any other diagram gives an entry for each page.
    pub fn open(path: impl AsRef<Path>) -> Result<Self, ReadError> {
        Ok(Self::from_document(&Document::open(path)?.document))
    }

    /// Reads the content of a library file.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, ReadError> {
        Ok(Self::from_document(&Document::from_bytes(bytes)?.document))
    }

    /// An entry for each page that has cells. Opening a library as a document first gives its warnings.
    pub fn from_document(document: &Document) -> Self {
        let entries = document
            .pages
            .iter()
            .map(LibraryEntry::from_page)
            .filter(|entry| !entry.fragment.cells.is_empty());
        let is_library = document.source.shell.carrier == crate::Carrier::Library;
        let attributes = if is_library { document.attributes.clone() } else { Attributes::default() };
        Self { attributes, entries: entries.collect() }
    }

    /// The content of a library file that draw.io opens, with an entry on each line.
    pub fn to_xml(&self) -> String {
        let entries: Vec<_> = self.entries.iter().map(|entry| format!("\n  {}", entry.to_json())).collect();
        let mut writer = Writer::new(Layout::COMPACT);
        writer.start("mxlibrary");
        writer.attributes(&self.attributes);
        writer.nodes([&Node::Text(format!("[{}\n]", entries.join(",")))]);
        writer.end("mxlibrary");
        writer.finish() + "\n"
    }

    /// Writes a library file, as [`write_atomic`] does.
    pub fn save(&self, path: impl AsRef<Path>) -> Result<(), WriteError> {
        write_atomic(path, self.to_xml().as_bytes())
    }

    /// A library's text as that of a document.
    pub(crate) fn xml_as_pages(text: &str, warnings: &mut Vec<Warning>) -> Result<String, ReadError> {
        let (attributes, json) = library_list(text).ok_or(ReadError::Damaged)?;
        let mut writer = Writer::new(Layout::COMPACT);
        writer.start("mxfile");
        writer.attributes(&attributes);
        for (index, mut fields) in entries(&json, warnings)?.into_iter().enumerate() {
            let mut take = |key| fields.remove(key).and_then(|value| value.as_str().map(String::from));
            let (title, xml) = (take("title"), take("xml"));
            let xml = xml.or_else(|| picture(&fields).as_ref().map(encode_fragment));
            writer.start("diagram");
            writer.attribute("id", &format!("entry-{}", index + 1));
            writer.attribute("name", &title.unwrap_or_default());
            writer.attribute(FIELDS, &Value::from(fields).to_string());
            writer.nodes(&xml.map(Node::Text));
            writer.end("diagram");
        }
        writer.end("mxfile");
        Ok(writer.finish())
    }
}

/// The entries before any damage.
fn entries(json: &str, warnings: &mut Vec<Warning>) -> Result<Vec<Map<String, Value>>, ReadError> {
    let mut rest = if json.is_empty() {
        "]"
    } else {
        json.strip_prefix('[').ok_or_else(|| ReadError::BadLibrary("it holds no list".into()))?
    };
    let mut entries = Vec::new();
    loop {
        rest = rest.trim_start_matches(|c: char| c == ',' || c.is_whitespace());
        if rest.starts_with(']') {
            return Ok(entries);
        }
        let mut stream = serde_json::Deserializer::from_str(rest).into_iter();
        match stream.next() {
            Some(Ok(entry)) => entries.push(entry),
            Some(Err(error)) if entries.is_empty() => return Err(ReadError::BadLibrary(error.to_string())),
            _ => {
                warnings.push(Warning { page: Some(entries.len() + 1), ..WarningKind::CutOff.into() });
                return Ok(entries);
            }
        }
        crate::Limit::Pages.check(entries.len())?;
        rest = &rest[stream.byte_offset()..];
    }
}

fn number(value: &Value) -> Option<f64> {
    value.as_f64().or_else(|| value.as_str()?.parse().ok()).filter(|number: &f64| number.is_finite())
}

/// The vertex for an entry that is a picture, styled as draw.io does.
fn picture(fields: &Map<String, Value>) -> Option<Fragment> {
    let text = |key| fields.get(key).and_then(Value::as_str);
    let size = |key| fields.get(key).and_then(number).unwrap_or(80.0);
    let aspect = if text("aspect") == Some("fixed") { "aspect=fixed;" } else { "" };
    let url = text("data")?.replacen(";base64,", ",", 1);
    let more = text("style").unwrap_or_default();
    let style = format!(
        "shape=image;verticalLabelPosition=bottom;verticalAlign=top;imageAspect=0;{aspect}image={url};{more}"
    );
    let mut fragment = Fragment::default();
    fragment.push(Cell::vertex("", Geometry::new(0.0, 0.0, size("w"), size("h"))).with_style(style), None);
    Some(fragment)
}
