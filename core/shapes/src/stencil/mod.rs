//! Stencils: shapes written in XML.
//!
//! A stencil is parsed once into steps in its own units, which are scaled as it is painted.

mod library;
mod paint;
mod parse;

use std::io::Read;

use base64::Engine;
use edgewise_display::{Color, text::Align};
use kurbo::{BezPath, Point, Rect, Size};
pub(crate) use library::{Library, library_name, library_path};

use crate::ConnectionPoint;

/// An inline stencil may unpack to this many bytes.
const LARGEST_INLINE: u64 = 16 << 20;

#[derive(Debug)]
pub(crate) struct Stencil {
    size: Size,
    fixed_aspect: bool,
    /// In the stencil's units. With none, the style's holds.
    line_width: Option<f64>,
    connections: Vec<ConnectionPoint>,
    steps: Vec<Step>,
    /// How far its outlines and their lines may reach beyond its box, in its own units, where that is known.
    overhang: Option<f64>,
}

#[derive(Debug)]
enum Step {
    /// Sets what the next `Paint` paints.
    Outline(Outline),
    Paint {
        fill: bool,
        stroke: bool,
    },
    Save,
    Restore,
    Set(Setting),
    Text {
        text: String,
        at: Point,
        align: (Align, Align),
        rotation: f64,
        turns_with_shape: bool,
    },
    Image {
        location: String,
        area: Rect,
        flips: (bool, bool),
    },
    Include {
        name: String,
        area: Rect,
    },
}

#[derive(Debug)]
enum Outline {
    Path(BezPath),
    /// Straight lines whose corners are rounded by a radius in diagram units.
    Rounded(BezPath, f64),
    /// A rectangle whose radius is this share of its shorter side, once scaled.
    RoundRect(Rect, f64),
}

#[derive(Debug)]
enum Setting {
    Fill(Ink),
    Stroke(Ink),
    FontColor(Ink),
    Width { width: f64, scales: bool },
    Dashed(bool),
    Dashes(String),
    Cap(String),
    Join(String),
    MiterLimit(f64),
    Opacity(f64),
    FillOpacity(f64),
    StrokeOpacity(f64),
    FontSize(f64),
    FontStyle(u8),
    FontFamily(String),
}

#[derive(Debug)]
enum Ink {
    Fixed(Option<Color>),
    /// The colour under a style key, or else a default.
    Styled(String, Option<Color>),
}

/// Reads what stands between the brackets of `stencil(...)`: XML, percent-encoded, deflated and in base64.
pub(crate) fn unpack(packed: &str) -> Result<Stencil, String> {
    let digits: Vec<u8> =
        packed.bytes().filter(|byte| !byte.is_ascii_whitespace() && *byte != b'=').collect();
    let deflated = (base64::engine::general_purpose::STANDARD_NO_PAD.decode(digits))
        .map_err(|_| "it is not base64".to_owned())?;
    let mut encoded = Vec::new();
    let mut inflater = flate2::read::DeflateDecoder::new(&deflated[..]).take(LARGEST_INLINE);
    inflater.read_to_end(&mut encoded).map_err(|error| error.to_string())?;
    if inflater.limit() == 0 {
        return Err(format!("it unpacks to {} MB or more", LARGEST_INLINE >> 20));
    }
    parse::stencil(&percent_encoding::percent_decode(&encoded).decode_utf8_lossy())
}
