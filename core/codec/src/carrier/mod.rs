//! The layers around a document's XML. Each is recognised from its bytes and taken off, until XML is left.

mod markup;
mod packing;
mod png;
mod text;

use std::{borrow::Cow, sync::Arc};

pub(crate) use markup::library_list;
pub(crate) use packing::unpack_within;
pub use packing::{pack, unpack};
pub(crate) use text::{TextForm, without_declaration};

use crate::{Carrier, Form, Library, Limit, ReadError, Warning, WarningKind, WriteError, limits::Budget};
use markup::Found;

/// The outside of a file, as it was read.
#[derive(Default)]
pub(crate) struct Shell {
    pub(crate) carrier: Carrier,
    pub(crate) gzip: bool,
    /// The encoding of the outermost text.
    pub(crate) text: TextForm,
    /// The file, unless it is the XML itself.
    pub(crate) original: Option<Vec<u8>>,
}

pub(crate) struct Unwrapped {
    /// Blank for an empty file.
    pub(crate) xml: Arc<String>,
    pub(crate) shell: Shell,
    pub(crate) warnings: Vec<Warning>,
}

pub(crate) fn unwrap(bytes: Vec<u8>, budget: &Budget<'_>) -> Result<Unwrapped, ReadError> {
    Limit::FileSize.check(bytes.len())?;
    let mut layers = Layers { shell: Shell::default(), warnings: Vec::new(), seen_text: false, budget };
    let mut bytes = bytes;
    for _ in 0..=Limit::Wrapping.maximum() {
        match layers.peel(bytes)? {
            Peeled::Layer(inner) => bytes = inner,
            Peeled::Xml(xml) => {
                return Ok(Unwrapped { xml: xml.into(), shell: layers.shell, warnings: layers.warnings });
            }
        }
    }
    Err(Limit::Wrapping.into())
}

enum Peeled {
    Layer(Vec<u8>),
    Xml(String),
}

struct Layers<'a> {
    shell: Shell,
    warnings: Vec<Warning>,
    seen_text: bool,
    budget: &'a Budget<'a>,
}

impl Layers<'_> {
    fn peel(&mut self, bytes: Vec<u8>) -> Result<Peeled, ReadError> {
        let is_outermost = self.shell.original.is_none();
        let inner = if bytes.starts_with(packing::GZIP) {
            self.shell.gzip |= is_outermost;
            packing::gunzip(&bytes, self.budget)?
        } else if bytes.starts_with(png::SIGNATURE) {
            self.enter(Carrier::Png);
            self.seen_text = true;
            png::diagram(&bytes, self.budget)?
        } else {
            refuse_other_formats(&bytes)?;
            return self.peel_text(bytes);
        };
        self.shell.original.get_or_insert(bytes);
        Ok(self.layer(inner))
    }

    fn peel_text(&mut self, bytes: Vec<u8>) -> Result<Peeled, ReadError> {
        let is_outermost = self.shell.original.is_none();
        let is_first_text = !std::mem::replace(&mut self.seen_text, true);
        let (text, form) = match text::plain_utf8(bytes, is_first_text) {
            Ok(text) => (text, TextForm::default()),
            Err(bytes) => {
                let decoded = text::decode(&bytes, &mut self.warnings);
                self.shell.original.get_or_insert(bytes);
                decoded
            }
        };
        if is_first_text {
            self.shell.text = form;
        }
        let inner = match markup::find(&text, &mut self.warnings)? {
            Found::Diagram => return Ok(Peeled::Xml(text)),
            Found::Nothing if text.trim().is_empty() => {
                self.shell.original.get_or_insert(text.into_bytes());
                return if is_outermost { Ok(Peeled::Xml(String::new())) } else { Err(ReadError::Damaged) };
            }
            Found::Nothing => packing::peel(text.as_bytes(), self.budget)?
                .ok_or(ReadError::NotADiagram { element: None })?,
            Found::Library => {
                self.enter(Carrier::Library);
                Library::xml_as_pages(&text, &mut self.warnings)?.into_bytes().into()
            }
            Found::Embedded(carrier, content) => {
                self.enter(carrier);
                content.into_bytes().into()
            }
        };
        self.shell.original.get_or_insert(text.into_bytes());
        Ok(self.layer(inner))
    }

    fn enter(&mut self, carrier: Carrier) {
        if self.shell.carrier == Carrier::Xml {
            self.shell.carrier = carrier;
        }
    }

    fn layer(&mut self, inner: packing::Inner) -> Peeled {
        self.warnings.extend((!inner.whole).then(|| WarningKind::DamagedData.into()));
        Peeled::Layer(inner.bytes)
    }
}

fn refuse_other_formats(bytes: &[u8]) -> Result<(), ReadError> {
    Err(match bytes {
        [0xff, 0xd8, 0xff, ..] => ReadError::PlainPicture { format: "JPEG" },
        [b'G', b'I', b'F', b'8', ..] => ReadError::PlainPicture { format: "GIF" },
        [b'B', b'M', _, _, _, _, 0, 0, 0, 0, ..] => ReadError::PlainPicture { format: "BMP" },
        [b'I', b'I', b'*', 0, ..] | [b'M', b'M', 0, b'*', ..] => ReadError::PlainPicture { format: "TIFF" },
        [b'R', b'I', b'F', b'F', _, _, _, _, b'W', b'E', b'B', b'P', ..] => {
            ReadError::PlainPicture { format: "WebP" }
        }
        [b'%', b'P', b'D', b'F', ..] => ReadError::OtherFormat { format: "PDF" },
        [b'P', b'K', 3, 4, ..] => ReadError::OtherFormat { format: "ZIP or Visio" },
        _ if bytes.starts_with(b"version https://git-lfs") => {
            ReadError::OtherFormat { format: "Git LFS pointer" }
        }
        [0, ..] if bytes.iter().all(|&byte| byte == 0) => ReadError::AllZero,
        _ => return Ok(()),
    })
}

/// Puts XML into a picture, whose kind is told from its bytes.
pub(crate) fn embed(xml: &str, picture: &[u8]) -> Result<Vec<u8>, WriteError> {
    let embedded = match std::str::from_utf8(picture) {
        Ok(svg) => markup::embed_in_svg(xml, svg).map(String::into_bytes),
        Err(_) => png::embed(xml, picture),
    };
    embedded.ok_or(WriteError::NeedsPicture("SVG or PNG"))
}

/// Wraps XML for `form`. With no new picture, the one that was read is used again.
pub(crate) fn wrap(
    xml: String,
    form: Form,
    shell: &Shell,
    picture: Option<&[u8]>,
) -> Result<Vec<u8>, WriteError> {
    let same_carrier = shell.carrier == form.carrier;
    let former = || {
        let original = shell.original.as_deref().filter(|_| same_carrier)?;
        Some(match shell.gzip {
            true => Cow::Owned(packing::gunzip(original, &Budget::default()).ok()?.bytes),
            false => Cow::Borrowed(original),
        })
    };
    let former_text = || former().map(|bytes| text::decode(&bytes, &mut Vec::new()).0);
    let svg = picture.and_then(|picture| std::str::from_utf8(picture).ok());
    let bytes = match form.carrier {
        Carrier::Xml if same_carrier => shell.text.encode(xml),
        Carrier::Xml | Carrier::Library => xml.into_bytes(),
        Carrier::Png => picture
            .map(Cow::Borrowed)
            .or_else(former)
            .and_then(|picture| png::embed(&xml, &picture))
            .ok_or(WriteError::NeedsPicture("PNG"))?,
        Carrier::Svg => match picture {
            Some(_) => svg.and_then(|svg| markup::embed_in_svg(&xml, svg)).map(String::into_bytes),
            None => former_text()
                .and_then(|svg| markup::embed_in_svg(&xml, &svg))
                .map(|svg| shell.text.encode(svg)),
        }
        .ok_or(WriteError::NeedsPicture("SVG"))?,
        Carrier::Html => match former_text().and_then(|page| markup::embed_in_page(&xml, &page, svg)) {
            Some(page) => shell.text.encode(page),
            None => markup::new_page(&xml, svg).into_bytes(),
        },
    };
    Limit::FileSize.check(bytes.len()).map_err(WriteError::TooLarge)?;
    Ok(if form.gzip { packing::gzip(&bytes) } else { bytes })
}
