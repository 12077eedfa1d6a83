//! Keeps SVG pictures as vectors. Most clip art is only paths, gradients and simple clips.
//!
//! The parser has bounded the tree's depth, so recursion is safe.

use krilla::color::rgb;
use krilla::geom::{Path, Transform};
use krilla::paint::{self, FillRule, LineCap, LineJoin, SpreadMethod};
use krilla::surface::Surface;
use resvg::usvg::{self, Group, Node};

use super::convert::{self, fraction};
use crate::canvas::curves;

/// Whether [`draw`] can show all of the group.
pub(super) fn is_plain(group: &Group) -> bool {
    let plain_node = |node: &Node| match node {
        Node::Group(group) => is_plain(group),
        Node::Text(text) => is_plain(text.flattened()),
        Node::Image(_) => false,
        Node::Path(path) => {
            let mut paints =
                path.fill().map(usvg::Fill::paint).into_iter().chain(path.stroke().map(usvg::Stroke::paint));
            path.paint_order() == usvg::PaintOrder::FillAndStroke
                && !paints.any(|it| matches!(it, usvg::Paint::Pattern(_)))
        }
    };
    group.filters().is_empty()
        && group.mask().is_none()
        && group.blend_mode() == usvg::BlendMode::Normal
        && group.clip_path().is_none_or(|it| clip(it).is_some())
        && group.children().iter().all(plain_node)
}

pub(super) fn draw(surface: &mut Surface, group: &Group) {
    surface.push_transform(&matrix(group.transform()));
    let clip = group.clip_path().and_then(clip);
    if let Some((path, rule)) = &clip {
        surface.push_clip_path(path, rule);
    }
    surface.push_opacity(fraction(group.opacity().get()));
    for node in group.children() {
        match node {
            Node::Group(group) => draw(surface, group),
            Node::Text(text) => draw(surface, text.flattened()),
            Node::Path(path) if path.is_visible() => draw_path(surface, path),
            Node::Path(_) | Node::Image(_) => {}
        }
    }
    for _ in 0..2 + usize::from(clip.is_some()) {
        surface.pop();
    }
}

fn draw_path(surface: &mut Surface, path: &usvg::Path) {
    let (fill, stroke) = (path.fill().and_then(fill), path.stroke().and_then(stroke));
    if let Some(outline) = outline(path.data()).filter(|_| fill.is_some() || stroke.is_some()) {
        surface.set_fill(fill);
        surface.set_stroke(stroke);
        surface.draw_path(&outline);
    }
}

/// The clip, if it is one path.
fn clip(clip: &usvg::ClipPath) -> Option<(Path, FillRule)> {
    let (mut group, mut transform) = (clip.root(), clip.transform());
    while clip.clip_path().is_none() && group.clip_path().is_none() {
        transform = transform.pre_concat(group.transform());
        match group.children() {
            [Node::Group(inner)] => group = inner,
            [Node::Path(path)] => {
                return Some((outline(path.data())?.transform(matrix(transform))?, rule(path.fill()?)));
            }
            _ => break,
        }
    }
    None
}

fn outline(path: &tiny_skia::Path) -> Option<Path> {
    convert::outline(&curves(path))
}

fn matrix(it: usvg::Transform) -> Transform {
    Transform::from_row(it.sx, it.ky, it.kx, it.sy, it.tx, it.ty)
}

fn rule(fill: &usvg::Fill) -> FillRule {
    match fill.rule() {
        usvg::FillRule::NonZero => FillRule::NonZero,
        usvg::FillRule::EvenOdd => FillRule::EvenOdd,
    }
}

fn fill(fill: &usvg::Fill) -> Option<paint::Fill> {
    Some(paint::Fill { paint: ink(fill.paint())?, opacity: fraction(fill.opacity().get()), rule: rule(fill) })
}

fn stroke(stroke: &usvg::Stroke) -> Option<paint::Stroke> {
    Some(paint::Stroke {
        paint: ink(stroke.paint())?,
        opacity: fraction(stroke.opacity().get()),
        width: stroke.width().get(),
        miter_limit: stroke.miterlimit().get(),
        line_cap: match stroke.linecap() {
            usvg::LineCap::Butt => LineCap::Butt,
            usvg::LineCap::Round => LineCap::Round,
            usvg::LineCap::Square => LineCap::Square,
        },
        line_join: match stroke.linejoin() {
            usvg::LineJoin::Miter | usvg::LineJoin::MiterClip => LineJoin::Miter,
            usvg::LineJoin::Round => LineJoin::Round,
            usvg::LineJoin::Bevel => LineJoin::Bevel,
        },
        dash: stroke
            .dasharray()
            .map(|array| paint::StrokeDash { array: array.to_vec(), offset: stroke.dashoffset() }),
    })
}

fn color(color: usvg::Color) -> rgb::Color {
    rgb::Color::new(color.red, color.green, color.blue)
}

fn ink(paint: &usvg::Paint) -> Option<paint::Paint> {
    let anti_alias = false;
    Some(match paint {
        usvg::Paint::Color(solid) => color(*solid).into(),
        usvg::Paint::LinearGradient(it) => {
            let (transform, spread_method, stops) = gradient(it);
            let [x1, y1, x2, y2] = [it.x1(), it.y1(), it.x2(), it.y2()];
            paint::LinearGradient { x1, y1, x2, y2, transform, spread_method, stops, anti_alias }.into()
        }
        usvg::Paint::RadialGradient(it) => {
            let (transform, spread_method, stops) = gradient(it);
            let [fx, fy, fr, cx, cy, cr] = [it.fx(), it.fy(), it.fr().get(), it.cx(), it.cy(), it.r().get()];
            paint::RadialGradient { fx, fy, fr, cx, cy, cr, transform, spread_method, stops, anti_alias }
                .into()
        }
        usvg::Paint::Pattern(_) => return None,
    })
}

fn gradient(gradient: &usvg::BaseGradient) -> (Transform, SpreadMethod, Vec<paint::Stop>) {
    let spread = match gradient.spread_method() {
        usvg::SpreadMethod::Pad => SpreadMethod::Pad,
        usvg::SpreadMethod::Reflect => SpreadMethod::Reflect,
        usvg::SpreadMethod::Repeat => SpreadMethod::Repeat,
    };
    let stop = |it: &usvg::Stop| paint::Stop {
        offset: fraction(it.offset().get()),
        color: color(it.color()).into(),
        opacity: fraction(it.opacity().get()),
    };
    (matrix(gradient.transform()), spread, gradient.stops().iter().map(stop).collect())
}
