//! From bytes to text with plain line ends.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// The text, and the line that made its encoding a guess.
pub(super) fn decode(bytes: &[u8]) -> (String, Option<usize>) {
    let zeros =
        |first: usize| bytes.iter().take(512).skip(first).step_by(2).filter(|&&byte| byte == 0).count();
    let known = match Encoding::for_bom(bytes) {
        Some((encoding, _)) => Some(encoding),
        None if zeros(1) > zeros(0) + 1 => Some(UTF_16LE),
        None if zeros(0) > zeros(1) + 1 => Some(UTF_16BE),
        None => declared(bytes),
    };
    let invalid =
        std::str::from_utf8(bytes).err().filter(|_| known.is_none()).map(|error| error.valid_up_to());
    let (text, ..) = known.unwrap_or(if invalid.is_some() { WINDOWS_1252 } else { UTF_8 }).decode(bytes);
    let text = text.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n");
    let text = text.replace(|c: char| c.is_ascii_control() && !matches!(c, '\n' | '\t'), "");
    (text, invalid.map(|at| bytes[..at].iter().filter(|&&byte| byte == b'\n').count() + 1))
}

/// The code page that an XML declaration names.
fn declared(bytes: &[u8]) -> Option<&'static Encoding> {
    let head = String::from_utf8_lossy(&bytes.strip_prefix(b"<?xml")?[..bytes.len().min(100) - 5]);
    let label = head.split_once("encoding")?.1.split(['"', '\'']).nth(1)?;
    Encoding::for_label_no_replacement(label.as_bytes())
        .map(Encoding::output_encoding)
        .filter(|&encoding| encoding != UTF_8)
}
