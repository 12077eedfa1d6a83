//! Character encodings. A byte-order mark counts first, then the pattern of zero bytes, then the declaration.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::{Warning, WarningKind};

/// Tools take it for white space, but XML forbids it.
const FORM_FEED: char = '\x0c';

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Charset {
    Named(&'static Encoding),
    Utf32 { big_endian: bool },
}

/// How text was encoded.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct TextForm {
    charset: Charset,
    bom: bool,
}

impl Default for TextForm {
    fn default() -> Self {
        Self { charset: Charset::Named(UTF_8), bom: false }
    }
}

impl TextForm {
    fn of(bytes: &[u8]) -> Self {
        let (charset, bom) = match bytes {
            [0xff, 0xfe, 0, 0, ..] => (Charset::Utf32 { big_endian: false }, true),
            [0, 0, 0xfe, 0xff, ..] => (Charset::Utf32 { big_endian: true }, true),
            [1..0x80, 0, 0, 0, 1..0x80, 0, 0, 0, ..] => (Charset::Utf32 { big_endian: false }, false),
            [0, 0, 0, 1..0x80, 0, 0, 0, 1..0x80, ..] => (Charset::Utf32 { big_endian: true }, false),
            [1..0x80, 0, 1..0x80, 0, ..] => (Charset::Named(UTF_16LE), false),
            [0, 1..0x80, 0, 1..0x80, ..] => (Charset::Named(UTF_16BE), false),
            _ => match Encoding::for_bom(bytes) {
                Some((encoding, _)) => (Charset::Named(encoding), true),
                // The declaration was readable as ASCII, so one that says UTF-16 is wrong.
                None => (Charset::Named(declared(bytes).map_or(UTF_8, Encoding::output_encoding)), false),
            },
        };
        Self { charset, bom }
    }

    /// Characters that the encoding lacks become references. A code page is only used if the text declares it.
    pub(super) fn encode(self, mut text: String) -> Vec<u8> {
        if self.bom {
            text.insert(0, '\u{feff}');
        }
        match self.charset {
            Charset::Utf32 { big_endian: true } => {
                text.chars().flat_map(|c| u32::from(c).to_be_bytes()).collect()
            }
            Charset::Utf32 { big_endian: false } => {
                text.chars().flat_map(|c| u32::from(c).to_le_bytes()).collect()
            }
            Charset::Named(name) if name == UTF_16BE => {
                text.encode_utf16().flat_map(u16::to_be_bytes).collect()
            }
            Charset::Named(name) if name == UTF_16LE => {
                text.encode_utf16().flat_map(u16::to_le_bytes).collect()
            }
            Charset::Named(name) if name == UTF_8 || declared(text.as_bytes()) != Some(name) => {
                text.into_bytes()
            }
            Charset::Named(name) => name.encode(&text).0.into_owned(),
        }
    }
}

/// The encoding that an XML declaration or an HTML `meta` element names.
fn declared(bytes: &[u8]) -> Option<&'static Encoding> {
    let head = String::from_utf8_lossy(&bytes[..bytes.len().min(1024)]).to_ascii_lowercase();
    let after = match head.trim_start().strip_prefix("<?xml") {
        Some(declaration) => declaration.split_once('>')?.0.split_once("encoding")?.1,
        None => head.split("<meta").skip(1).find_map(|meta| meta.split_once('>')?.0.split_once("charset"))?.1,
    };
    let label = after.trim_start_matches([' ', '=', '"', '\'']).split(['"', '\'', ' ', '?', '/']).next()?;
    // Files that claim ASCII and hold more are nearly always UTF-8.
    Encoding::for_label_no_replacement(label.as_bytes()).filter(|_| !label.ends_with("ascii"))
}

/// The text, with no copy, if it needs no decoding. Only the outermost text's declaration tells its encoding.
pub(super) fn plain_utf8(bytes: Vec<u8>, outermost: bool) -> Result<String, Vec<u8>> {
    if bytes.last() == Some(&0)
        || memchr::memchr(FORM_FEED as u8, &bytes).is_some()
        || (outermost && TextForm::of(&bytes) != TextForm::default())
    {
        return Err(bytes);
    }
    String::from_utf8(bytes).map_err(std::string::FromUtf8Error::into_bytes)
}

/// The text, and the form in which to write it again.
pub(super) fn decode(bytes: &[u8], warnings: &mut Vec<Warning>) -> (String, TextForm) {
    let form = TextForm::of(bytes);
    let (mut text, mut malformed) = match form.charset {
        Charset::Named(encoding) => {
            let (text, malformed) = encoding.decode_with_bom_removal(bytes);
            (text.into_owned(), malformed)
        }
        Charset::Utf32 { big_endian } => {
            let code = if big_endian { u32::from_be_bytes } else { u32::from_le_bytes };
            let chars =
                bytes.as_chunks().0.iter().skip(form.bom.into()).map(|&unit| char::from_u32(code(unit)));
            let text = chars.clone().map(|c| c.unwrap_or(char::REPLACEMENT_CHARACTER)).collect();
            (text, chars.into_iter().any(|c| c.is_none()))
        }
    };
    let line =
        text.find([char::REPLACEMENT_CHARACTER, FORM_FEED]).map(|at| text[..at].matches('\n').count() + 1);
    if malformed && form == TextForm::default() && !is_mostly_utf8(bytes) {
        warnings.push(Warning { line, ..WarningKind::GuessedEncoding.into() });
        (text, malformed) = (WINDOWS_1252.decode_without_bom_handling(bytes).0.into_owned(), false);
    }
    if text.contains(FORM_FEED) {
        (text, malformed) = (text.replace(FORM_FEED, " "), true);
    }
    // A crash pads with NULs, DOS tools end with Ctrl+Z, and tools that add a mark may add a second.
    let length = text.trim_end_matches(['\0', '\u{1a}']).len();
    if malformed || length < text.len() {
        let line = line.or_else(|| Some(text.lines().count()));
        warnings.push(Warning { line, ..WarningKind::BadCharacters.into() });
    }
    text.truncate(length);
    text.drain(..text.len() - text.trim_start_matches('\u{feff}').len());
    (text, form)
}

/// Text in a code page almost never has valid UTF-8 sequences, while damaged UTF-8 has few invalid ones.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let (mut valid, mut invalid) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        valid += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
        invalid += usize::from(!chunk.invalid().is_empty());
    }
    let is_cut_within_a_character =
        std::str::from_utf8(bytes).is_err_and(|error| error.error_len().is_none());
    valid >= invalid || is_cut_within_a_character
}

/// XML without its declaration, for where the encoding that it names no longer holds.
pub(crate) fn without_declaration(xml: &str) -> &str {
    let declared =
        xml.trim_start().strip_prefix("<?xml").filter(|rest| rest.starts_with(char::is_whitespace));
    declared.and_then(|rest| rest.split_once("?>")).map_or(xml, |(_, rest)| rest.trim_start())
}
