//! A label, and the last steps of its layout.

use std::sync::{Arc, OnceLock};

use kurbo::{Affine, Point, Rect, Size};

use super::{
    Format, LabelStyle, Layout, Overflow, Piece, Placement, TextShadow, estimate, flow::shift, font, frame,
    markup, plain, vertical,
};
use crate::Color;

/// Text in a place. Making one is cheap: it is laid out when that is first needed, by any thread.
#[derive(Debug, Clone)]
pub struct Label {
    text: Arc<str>,
    style: Arc<LabelStyle>,
    placement: Placement,
    layout: OnceLock<Box<Layout>>,
}

/// Text that is in its place but not yet turned.
pub(super) struct Set {
    pub pieces: Vec<Piece>,
    pub frame: Rect,
    pub clip: Option<Rect>,
}

impl Label {
    /// A label that shows `text`, read in the style's format.
    pub fn new(text: impl Into<Arc<str>>, style: Arc<LabelStyle>, placement: Placement) -> Self {
        Self { text: text.into(), style, placement, layout: OnceLock::new() }
    }

    /// The text or markup.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The text without its markup.
    pub fn plain_text(&self) -> String {
        match self.style.format {
            Format::Html | Format::StrictHtml => markup::plain_text(&self.text),
            Format::Plain | Format::Flowed => self.text().to_owned(),
        }
    }

    /// Its look.
    pub fn style(&self) -> &Arc<LabelStyle> {
        &self.style
    }

    /// Its place.
    pub fn placement(&self) -> &Placement {
        &self.placement
    }

    /// A generous box around all that it paints. See [`outer_bounds`](super::outer_bounds).
    pub fn outer_bounds(&self) -> Rect {
        estimate::outer_bounds(&self.text, &self.style, &self.placement)
    }

    /// At least the size of its largest text. Only intricate markup is laid out to find it.
    pub fn largest_font_size(&self) -> f64 {
        let laid_out = || self.layout().runs().map(|run| f64::from(run.size)).fold(0.0, f64::max);
        estimate::largest_size(&self.text, &self.style).unwrap_or_else(laid_out)
    }

    /// Its lines as they look from far away, before [`Self::transform`]. Nothing is shaped.
    pub fn bars(&self) -> impl Iterator<Item = Rect> + use<> {
        estimate::bars(&self.text, &self.style, &self.placement).into_iter()
    }

    /// From the coordinates of its bars and its layout's pieces to the item's.
    pub fn transform(&self) -> Affine {
        vertical::level(&self.style, &self.placement).map_or(self.placement, |(_, level)| level).turn()
    }

    /// The layout, which the first call makes.
    pub fn layout(&self) -> &Layout {
        self.layout.get_or_init(|| Box::new(lay_out(&self.text, &self.style, &self.placement)))
    }

    /// The layout, if it has been made.
    pub fn laid_out(&self) -> Option<&Layout> {
        self.layout.get().map(Box::as_ref)
    }
}

impl PartialEq for Label {
    fn eq(&self, other: &Self) -> bool {
        (&self.text, &self.style, self.placement) == (&other.text, &other.style, other.placement)
    }
}

/// The size that a text needs, with its lines broken at `wrap_width` if there is one.
pub fn measure(text: &str, style: &LabelStyle, wrap_width: Option<f64>) -> Size {
    let format = if style.format == Format::Plain { Format::Flowed } else { style.format };
    let wrap = wrap_width.is_some() && style.format != Format::Plain;
    let style = LabelStyle { format, wrap, overflow: Overflow::Visible, ..style.clone() };
    let side = wrap_width.unwrap_or(0.0);
    let layout =
        lay_out(text, &style, &Placement { size: Size::new(side, side), ..Placement::at(Point::ZERO) });
    layout.transform.transform_rect_bbox(layout.frame).size()
}

pub(super) fn lay_out(text: &str, style: &LabelStyle, placement: &Placement) -> Layout {
    // Setting is done in `f32`, so it happens near the origin, and the transform goes the rest of the way.
    let far =
        if placement.anchor.to_vec2().hypot() > 4096.0 { placement.anchor.floor() } else { Point::ZERO };
    let level = vertical::level(style, placement);
    let (level_style, placement) =
        level.as_ref().map_or((style, placement), |(style, placement)| (style, placement));
    let near = Placement { anchor: (placement.anchor - far).to_point(), ..*placement };
    let mut set = match style.format {
        Format::Plain => plain::set(text, level_style, &near),
        _ => frame::set(text, level_style, &near),
    };
    if level.is_some() {
        vertical::adjust(&mut set, style.direction);
    }
    let Set { mut pieces, frame, clip } = set;
    pieces.iter_mut().for_each(snap);
    font::expand_color_glyphs(&mut pieces);
    if let Some(shadow) = style.shadow {
        let copies: Vec<_> = pieces.iter().filter_map(|piece| shadow_of(piece, shadow)).collect();
        pieces.splice(0..0, copies);
    }
    let clip = clip.map(whole);
    let is_inside = |piece: &Piece| clip.is_none_or(|clip| !clip.intersect(piece.bounds()).is_zero_area());
    pieces.retain_mut(|piece| is_inside(piece) && fade(piece, style.opacity));
    pieces.shrink_to_fit();

    let painted = pieces.iter().map(Piece::bounds).reduce(|a, b| a.union(b)).unwrap_or(frame);
    let transform = Affine::translate(far.to_vec2()) * near.turn();
    let bounds = transform.transform_rect_bbox(clip.map_or(painted, |clip| clip.intersect(painted)));
    Layout { pieces, transform, clip, frame, bounds }
}

/// Puts edges and baselines on whole units, as a browser does.
fn snap(piece: &mut Piece) {
    match piece {
        Piece::Rect { rect, .. } | Piece::Image { rect, .. } => *rect = whole(*rect),
        Piece::Run(run) => run.glyphs.iter_mut().for_each(|glyph| glyph.y = frame::round(glyph.y)),
        Piece::Path { .. } => {}
    }
}

fn whole(rect: Rect) -> Rect {
    let [x0, y0, x1, y1] = [rect.x0, rect.y0, rect.x1, rect.y1].map(|edge| (edge + 0.5).floor());
    Rect { x0, y0, x1, y1 }
}

fn color_of(piece: &mut Piece) -> Option<&mut Color> {
    match piece {
        Piece::Rect { color, .. } | Piece::Path { color, .. } => Some(color),
        Piece::Run(run) => Some(&mut run.color),
        Piece::Image { .. } => None,
    }
}

fn shadow_of(piece: &Piece, shadow: TextShadow) -> Option<Piece> {
    let mut copy = piece.clone();
    let color = color_of(&mut copy)?;
    *color = shadow.color.faded(f64::from(color.a) / 255.0);
    if let Piece::Run(run) = &mut copy {
        (run.text, run.link) = (Box::default(), None);
        run.glyphs.iter_mut().for_each(|glyph| glyph.cluster = 0);
    }
    shift(std::slice::from_mut(&mut copy), shadow.offset.x as f32, shadow.offset.y as f32);
    Some(copy)
}

/// Applies an opacity, and tells whether anything is left to see.
fn fade(piece: &mut Piece, by: f64) -> bool {
    let is_empty = match piece {
        Piece::Image { opacity, rect, .. } => {
            *opacity *= by.clamp(0.0, 1.0);
            rect.is_zero_area()
        }
        Piece::Rect { rect, .. } => rect.width() <= 0.0 || rect.height() <= 0.0,
        Piece::Path { path, .. } => path.is_empty(),
        Piece::Run(run) => run.size == 0.0,
    };
    !is_empty
        && color_of(piece).is_none_or(|color| {
            *color = color.faded(by);
            color.a > 0
        })
}
