//! The text chunk in which a PNG holds a diagram.

use super::packing::{self, Inner};
use crate::{ReadError, limits::Budget};

pub(super) const SIGNATURE: &[u8] = b"\x89PNG\r\n\x1a\n";

struct Chunk<'a> {
    kind: &'a [u8],
    body: &'a [u8],
    /// With length, kind and checksum.
    whole: &'a [u8],
}

impl<'a> Chunk<'a> {
    /// What follows the key, if this is a text chunk that holds a diagram.
    fn diagram(&self) -> Option<&'a [u8]> {
        let text = self.body.strip_prefix(b"mxfile\0").or_else(|| self.body.strip_prefix(b"mxGraphModel\0"));
        text.filter(|_| matches!(self.kind, b"tEXt" | b"zTXt" | b"iTXt"))
    }
}

/// Checksums are not verified, because draw.io once wrote wrong ones. The last chunk may be cut off.
fn chunks(png: &[u8]) -> impl Iterator<Item = Chunk<'_>> {
    let mut rest = png.strip_prefix(SIGNATURE).unwrap_or_default();
    std::iter::from_fn(move || {
        let length = u32::from_be_bytes(*rest.first_chunk()?) as usize;
        let whole;
        (whole, rest) = rest.split_at(length.saturating_add(12).min(rest.len()));
        let (head, body) = whole.split_at_checked(8)?;
        Some(Chunk { kind: &head[4..], body: &body[..length.min(body.len())], whole })
    })
}

pub(super) fn diagram(png: &[u8], budget: &Budget<'_>) -> Result<Inner, ReadError> {
    let found = chunks(png).find_map(|chunk| Some((chunk.kind, chunk.diagram()?)));
    match found.ok_or(ReadError::PlainPicture { format: "PNG" })? {
        (b"zTXt", [_method, data @ ..]) => packing::inflate(data, budget),
        (b"iTXt", [compressed, _method, rest @ ..]) => {
            // A language and a translated key come first.
            let data = rest.splitn(3, |&byte| byte == 0).nth(2).unwrap_or_default();
            if *compressed == 0 { Ok(data.to_vec().into()) } else { packing::inflate(data, budget) }
        }
        (_, text) => Ok(text.to_vec().into()),
    }
}

/// The picture with this XML in place of any that it had. Gives none if it is no PNG.
pub(super) fn embed(xml: &str, png: &[u8]) -> Option<Vec<u8>> {
    let text = [b"tEXtmxfile\0", packing::percent_encode(xml).as_bytes()].concat();
    let length = u32::try_from(text.len() - 4).ok()?;
    let mut pending =
        Some([&length.to_be_bytes()[..], &text, &crc32fast::hash(&text).to_be_bytes()].concat());
    let mut out = SIGNATURE.to_vec();
    for chunk in chunks(png).filter(|chunk| chunk.diagram().is_none()) {
        if let Some(diagram) = pending.take_if(|_| chunk.kind == b"IDAT") {
            out.extend(diagram);
        }
        out.extend_from_slice(chunk.whole);
    }
    pending.is_none().then_some(out)
}
