//! Tells what a text is, and reads and writes the attributes in which SVG and HTML hold a diagram.

use edgewise_model::Attributes;
use serde_json::{Value, json};

use super::without_declaration;
use crate::{
    Carrier, ReadError, Warning, WarningKind,
    warning::excerpt,
    xml::{Layout, StartTag, Token, Tokens, Writer},
};

const HTML_ATTRIBUTE: &str = "data-mxgraph";
const OWN_PAGE_START: &str = "<!DOCTYPE html>\n<html>\n<head>\n<meta charset=\"utf-8\">\n<meta name=\"generator\" content=\"Edgewise\">\n";

pub(super) enum Found {
    Diagram,
    Library,
    Embedded(Carrier, String),
    /// No markup at all.
    Nothing,
}

/// Looks for the first element that is or holds a diagram, past any text and wrappers.
pub(super) fn find(text: &str, warnings: &mut Vec<Warning>) -> Result<Found, ReadError> {
    let mut tokens = Tokens::new(text, 0);
    let mut first = None;
    let mut is_web_page = false;
    loop {
        let name = match tokens.next() {
            Token::Start { name, .. } => name,
            Token::Eof if tokens.start < text.len() => {
                let cut = &text[tokens.start + 1..];
                match ["svg", "mxfile", "mxGraphModel"].into_iter().find(|name| cut.starts_with(name)) {
                    Some(name) => name,
                    None => break,
                }
            }
            Token::Eof => break,
            _ => continue,
        };
        match (name, tokens.attribute("content")) {
            ("mxfile" | "diagram" | "mxGraphModel" | "GraphDataModel" | "mxCell", _) => {
                return Ok(Found::Diagram);
            }
            ("root" | "object" | "UserObject", _) if !is_web_page => return Ok(Found::Diagram),
            ("mxlibrary", _) => return Ok(Found::Library),
            ("svg", Some(content)) if !content.trim().is_empty() => {
                return Ok(Found::Embedded(Carrier::Svg, content.into()));
            }
            _ => {}
        }
        let is_html = ["html", "head", "body", "meta", "script", "div"]
            .iter()
            .any(|tag| name.eq_ignore_ascii_case(tag));
        if is_html && !is_web_page && first != Some("svg") {
            is_web_page = true;
            let mut viewers = viewers(text);
            if let Some(viewer) = viewers.next() {
                let others = viewers.count();
                warnings.extend((others > 0).then(|| WarningKind::OtherDiagrams(others).into()));
                return Ok(Found::Embedded(
                    Carrier::Html,
                    viewer.settings["xml"].as_str().unwrap_or_default().into(),
                ));
            }
        }
        first.get_or_insert(name);
    }
    match first {
        _ if is_web_page => Err(ReadError::WebPage),
        Some("svg") => Err(ReadError::PlainPicture { format: "SVG" }),
        Some(name) => Err(ReadError::NotADiagram { element: Some(excerpt(name)) }),
        None => Ok(Found::Nothing),
    }
}

/// An element that draw.io's viewer shows a diagram in.
struct Viewer<'a> {
    tag: StartTag<'a>,
    settings: Value,
}

/// Scripts make a page no XML, so the attribute is searched for and only its tag is parsed.
fn viewers(page: &str) -> impl Iterator<Item = Viewer<'_>> {
    let mut tokens = Tokens::new(page, 0);
    std::iter::from_fn(move || {
        loop {
            let from = tokens.position;
            let at = from + page[from..].find(HTML_ATTRIBUTE)?;
            let tag = page[from..at].rfind('<').and_then(|start| {
                tokens.position = from + start;
                matches!(tokens.next(), Token::Start { .. }).then(|| tokens.unread())?;
                StartTag::all(&mut tokens).next()
            });
            tokens.position = tokens.position.max(at + HTML_ATTRIBUTE.len());
            let settings =
                tag.as_ref().and_then(|tag| serde_json::from_str(tag.attributes.get(HTML_ATTRIBUTE)?).ok());
            if let Some((tag, settings)) =
                tag.zip(settings.filter(|settings: &Value| settings["xml"].is_string()))
            {
                return Some(Viewer { tag, settings });
            }
        }
    })
}

pub(super) fn embed_in_svg(xml: &str, svg: &str) -> Option<String> {
    Some(StartTag::all(&mut Tokens::new(svg, 0)).find(|tag| tag.name == "svg")?.set_in(svg, "content", xml))
}

/// The page with its first diagram replaced. One that Edgewise wrote gets the new picture too.
pub(super) fn embed_in_page(xml: &str, page: &str, svg: Option<&str>) -> Option<String> {
    if svg.is_some() && page.starts_with(OWN_PAGE_START) {
        return Some(new_page(xml, svg));
    }
    let Viewer { tag, mut settings } = viewers(page).next()?;
    settings["xml"] = xml.into();
    Some(tag.set_in(page, HTML_ATTRIBUTE, &settings.to_string()))
}

/// A page that shows the picture with no script, and that draw.io opens.
pub(super) fn new_page(xml: &str, svg: Option<&str>) -> String {
    let mut writer = Writer::new(Layout::COMPACT);
    writer.raw(OWN_PAGE_START);
    writer.raw("<title>Diagram</title>\n</head>\n<body>\n");
    writer.start("div");
    writer.attribute("class", "mxgraph");
    writer.attribute(HTML_ATTRIBUTE, &json!({ "xml": xml }).to_string());
    writer.raw(without_declaration(svg.unwrap_or_default()));
    writer.end("div");
    writer.finish() + "\n</body>\n</html>\n"
}

/// The attributes of a library's `mxlibrary` element, and the JSON in it.
pub(crate) fn library_list(text: &str) -> Option<(Attributes, String)> {
    let mut tokens = Tokens::new(text, 0);
    let tag = StartTag::all(&mut tokens).find(|tag| tag.name == "mxlibrary")?;
    let rest = &text[tag.span.end..];
    let list = rest.rfind("</mxlibrary").map_or(rest, |end| &rest[..end]).trim();
    let json = match list.strip_prefix("<![CDATA[") {
        Some(data) => data.trim_end_matches("]]>").into(),
        // Generators often leave the XML within the JSON unescaped, and then its references are its own.
        None if list.contains('<') => list.into(),
        None => tokens.unescape(list).into_owned(),
    };
    Some((tag.attributes, json))
}
