//! Base64, DEFLATE, gzip and percent-encoding.

use std::io::{Read, Write};

use base64::{
    Engine,
    alphabet::STANDARD,
    engine::general_purpose::{GeneralPurpose, NO_PAD_INDIFFERENT, STANDARD as BASE64},
};
use flate2::{
    Compression,
    bufread::{DeflateDecoder, MultiGzDecoder, ZlibDecoder},
    write::{DeflateEncoder, GzEncoder},
};
use memchr::memmem;
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode, utf8_percent_encode};

use crate::{Limit, ReadError, limits::Budget};

pub(super) const GZIP: &[u8] = &[0x1f, 0x8b];

/// What JavaScript's `encodeURIComponent` escapes.
const URI_COMPONENT: &AsciiSet = &NON_ALPHANUMERIC
    .remove(b'-')
    .remove(b'_')
    .remove(b'.')
    .remove(b'!')
    .remove(b'~')
    .remove(b'*')
    .remove(b'\'')
    .remove(b'(')
    .remove(b')');

const IN_MEMORY: &str = "writing to memory cannot fail";

/// What a layer held.
pub(super) struct Inner {
    pub(super) bytes: Vec<u8>,
    /// Whether it was read to its end.
    pub(super) whole: bool,
}

impl From<Vec<u8>> for Inner {
    fn from(bytes: Vec<u8>) -> Self {
        Self { bytes, whole: true }
    }
}

/// Packs XML as draw.io packs a page or a stencil: percent-encoding, raw DEFLATE, then base64.
pub fn pack(xml: &str) -> String {
    let mut encoder = DeflateEncoder::new(Vec::new(), Compression::default());
    encoder.write_all(percent_encode(xml).as_bytes()).expect(IN_MEMORY);
    BASE64.encode(encoder.finish().expect(IN_MEMORY))
}

/// The XML in a packed page or stencil. Any of the three layers may be missing.
pub fn unpack(packed: &str) -> Result<String, ReadError> {
    match unpack_within(packed, &Budget::default())? {
        (xml, true) => Ok(xml),
        _ => Err(ReadError::Damaged),
    }
}

/// As much of the XML as can be read, and whether that is all of it.
pub(crate) fn unpack_within(packed: &str, budget: &Budget<'_>) -> Result<(String, bool), ReadError> {
    let mut layer = Inner::from(packed.as_bytes().to_vec());
    for _ in 0..=Limit::Wrapping.maximum() {
        if without_bom(&layer.bytes).trim_ascii_start().starts_with(b"<") {
            layer.bytes.drain(..layer.bytes.len() - without_bom(&layer.bytes).len());
            return Ok(match String::from_utf8(layer.bytes) {
                Ok(xml) => (xml, layer.whole),
                Err(error) => (String::from_utf8_lossy(error.as_bytes()).into_owned(), false),
            });
        }
        let Some(inner) = peel(&layer.bytes, budget)? else { return Ok((String::new(), false)) };
        layer = Inner { whole: layer.whole && inner.whole, ..inner };
    }
    Err(Limit::Wrapping.into())
}

fn without_bom(bytes: &[u8]) -> &[u8] {
    bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes)
}

/// Takes off percent-encoding, or base64 with any compression under it. Gives none if the text is neither.
pub(super) fn peel(text: &[u8], budget: &Budget<'_>) -> Result<Option<Inner>, ReadError> {
    let text = text.trim_ascii();
    if matches!(text, [b'%', a, b, ..] if a.is_ascii_hexdigit() && b.is_ascii_hexdigit()) {
        return Ok(Some(percent_decoded(text).into()));
    }
    let Some(Inner { bytes, whole }) = base64_decoded(text) else { return Ok(None) };
    // A DEFLATE stream may well start with `<` or `%`, so more than one byte must match.
    let is_plain = ["<mx", "<?xml", "<Graph", "<diagram", "<root", "<svg", "<shape", "%3C"]
        .iter()
        .any(|start| without_bom(&bytes).starts_with(start.as_bytes()));
    let inner = match is_plain {
        true => Inner { bytes, whole },
        false if bytes.starts_with(GZIP) => gunzip(&bytes, budget)?,
        false => inflate(&bytes, budget)?,
    };
    Ok(matches!(without_bom(&inner.bytes).trim_ascii_start(), [b'<' | b'%', ..]).then_some(inner))
}

pub(super) fn percent_encode(text: &str) -> String {
    utf8_percent_encode(text, URI_COMPONENT).collect()
}

fn percent_decoded(text: &[u8]) -> Vec<u8> {
    // XML always has spaces, so where none is written as %20, a form encoder wrote them as +.
    if memmem::find(text, b"%20").is_none() && text.contains(&b'+') {
        let spaced: Vec<_> = text.iter().map(|&byte| if byte == b'+' { b' ' } else { byte }).collect();
        return percent_decode(&spaced).collect();
    }
    percent_decode(text).collect()
}

/// Decodes up to the first byte that base64 does not have.
fn base64_decoded(text: &[u8]) -> Option<Inner> {
    const TOLERANT: GeneralPurpose =
        GeneralPurpose::new(&STANDARD, NO_PAD_INDIFFERENT.with_decode_allow_trailing_bits(true));
    if let Ok(bytes) = TOLERANT.decode(text) {
        return Some(bytes.into());
    }
    let symbols = text.iter().filter(|byte| !byte.is_ascii_whitespace() && **byte != b'=');
    let standard = |&byte: &u8| match byte {
        b'-' => Some(b'+'),
        b'_' => Some(b'/'),
        _ => (byte.is_ascii_alphanumeric() || byte == b'+' || byte == b'/').then_some(byte),
    };
    let mut valid: Vec<_> = symbols.clone().map_while(standard).collect();
    if valid.len() % 4 == 1 {
        valid.pop();
    }
    Some(Inner { bytes: TOLERANT.decode(&valid).ok()?, whole: valid.len() == symbols.count() })
}

/// Inflates zlib or raw DEFLATE.
pub(super) fn inflate(bytes: &[u8], budget: &Budget<'_>) -> Result<Inner, ReadError> {
    let is_zlib = matches!(*bytes, [a, b, ..] if a & 0x8f == 8 && u16::from_be_bytes([a, b]) % 31 == 0);
    if is_zlib {
        drain(&mut ZlibDecoder::new(bytes), budget)
    } else {
        drain(&mut DeflateDecoder::new(bytes), budget)
    }
}

pub(super) fn gunzip(bytes: &[u8], budget: &Budget<'_>) -> Result<Inner, ReadError> {
    drain(&mut MultiGzDecoder::new(bytes), budget)
}

pub(super) fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::default());
    encoder.write_all(bytes).expect(IN_MEMORY);
    encoder.finish().expect(IN_MEMORY)
}

fn drain(decoder: &mut dyn Read, budget: &Budget<'_>) -> Result<Inner, ReadError> {
    // Small steps lose little at a fault, and doubling from a power of two never far exceeds the limit.
    let mut step = [0; 4096];
    let mut bytes = Vec::with_capacity(step.len());
    loop {
        match decoder.read(&mut step) {
            Ok(0) => return Ok(bytes.into()),
            Ok(length) => {
                budget.spend_inflated(length)?;
                bytes.extend_from_slice(&step[..length]);
            }
            Err(_) => return Ok(Inner { bytes, whole: false }),
        }
    }
}
