//! The pictures in a label.

use super::{RichNode, RichTag, attribute, parse_html};
use crate::{Image, clip_art_path};

/// The picture of an `img` element: an embedded one, or bundled clip art. Nothing is fetched.
pub(in crate::text) fn picture(attributes: &[(String, String)]) -> Option<Image> {
    match attribute(attributes, "src") {
        Some(uri) => Image::from_data_uri(uri).ok(),
        None => {
            let path = clip_art_path(attribute(attributes, "data-src")?.trim())?;
            Image::from_bytes(edgewise_assets::read(&path)?).ok()
        }
    }
}

/// The addresses of the pictures that this markup shows as empty frames.
pub fn absent_pictures(html: &str) -> Vec<String> {
    // Parsing every label of a large page would take seconds.
    let may_have_any = html.match_indices('<').any(|(at, _)| {
        html.as_bytes().get(at + 1..at + 3).is_some_and(|name| name.eq_ignore_ascii_case(b"im"))
    });
    let (mut waiting, mut absent) = (if may_have_any { parse_html(html) } else { Vec::new() }, Vec::new());
    while let Some(node) = waiting.pop() {
        let RichNode::Element { tag, attributes, children, .. } = node else { continue };
        if tag == RichTag::Img && picture(&attributes).is_none() {
            let address = attribute(&attributes, "src").or_else(|| attribute(&attributes, "data-src"));
            absent.extend(address.map(str::trim).filter(|address| !address.is_empty()).map(str::to_owned));
        }
        waiting.extend(children);
    }
    absent
}
