//! Labels: plain or HTML text, laid out once in diagram units.
//!
//! A [`Label`] is only its text, a shared style and a place, so a million are cheap. The first call to
//! [`Label::layout`] sets it as a browser sets draw.io's labels, and yields a flat list of things to paint.
//!
//! Markup passes through `markup` (a sanitised tree), `css` (computed styles) and `flow` (blocks, lines and tables).
//! Text without markup enters at `flow`. Caches are per thread, so labels are laid out in parallel with no lock.

mod css;
mod estimate;
mod flow;
mod font;
mod frame;
mod label;
mod layout;
mod markup;
mod plain;
mod shaping;
mod style;
#[cfg(test)]
mod tests;
mod vertical;

pub use estimate::outer_bounds;
pub use font::{Font, GlyphBitmap};
pub use label::{Label, measure};
pub use layout::{Glyph, GlyphRun, Layout, Piece};
pub use markup::{RichNode, RichTag, absent_pictures, is_within_limits, parse_html, plain_text, to_html};
pub use style::{Align, Direction, Format, LabelStyle, Overflow, Placement, TextShadow};

/// The bytes of a label that are shown, not counting embedded pictures.
const MAX_BYTES: usize = 256 * 1024;

/// The part of a text that is shown.
fn shown(text: &str) -> &str {
    &text[..text.floor_char_boundary(MAX_BYTES)]
}
