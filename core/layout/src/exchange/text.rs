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
    let text =
        if invalid.is_some() { guess(bytes) } else { known.unwrap_or(UTF_8).decode(bytes).0.into_owned() };
    let text =
        text.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n").replace('\u{a0}', " ");
    let text = text.replace(|c: char| c.is_ascii_control() && !matches!(c, '\n' | '\t'), "");
    // Text that was copied from Markdown comes with its fences.
    let lines = text
        .split('\n')
        .map(|line| if line.starts_with("```") && text.trim_start().starts_with("```") { "" } else { line });
    let text = lines.collect::<Vec<_>>().join("\n");
    (text, invalid.map(|at| bytes[..at].iter().filter(|&&byte| byte == b'\n').count() + 1))
}

/// Windows-1252, but for the valid parts of what is UTF-8 with a few stray bytes.
fn guess(bytes: &[u8]) -> String {
    let legacy = |bytes| WINDOWS_1252.decode_without_bom_handling(bytes).0;
    let valid: usize =
        bytes.utf8_chunks().map(|chunk| chunk.valid().matches(|c: char| !c.is_ascii()).count()).sum();
    match valid > bytes.utf8_chunks().filter(|chunk| !chunk.invalid().is_empty()).count() {
        true => {
            bytes.utf8_chunks().flat_map(|chunk| [chunk.valid().into(), legacy(chunk.invalid())]).collect()
        }
        false => legacy(bytes).into_owned(),
    }
}

/// The code page that an XML declaration names.
fn declared(bytes: &[u8]) -> Option<&'static Encoding> {
    let head = String::from_utf8_lossy(&bytes.strip_prefix(b"<?xml")?[..bytes.len().min(100) - 5]);
    let label = head.split_once("encoding")?.1.split(['"', '\'']).nth(1)?;
    Encoding::for_label_no_replacement(label.as_bytes())
        .map(Encoding::output_encoding)
        .filter(|&encoding| encoding != UTF_8)
}
