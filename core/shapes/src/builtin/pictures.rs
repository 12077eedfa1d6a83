//! Images, and rectangles with an icon.

use std::sync::Arc;

use edgewise_display::Image;

use super::boxes::{decorated, place, rectangle};
use crate::{prelude::*, style::parse_number};

pub(super) const SHAPES: &[Builtin] = &[
    shape("label", labelled)
        .contained_if(|f| {
            ["image", "indicatorShape", "indicatorImage"].iter().all(|key| f.style.get(key).is_none())
        })
        .pins(BOX),
    boxed("image", image).pins(BOX),
];

fn labelled(p: &mut Painter, w: f64, h: f64) {
    decorated(p, w, h, |p, _| {
        let style = p.style;
        let spot = |width: &str, height: &str, default: f64, gap: f64| {
            let (width, height) = (style.number_or(width, default), style.number_or(height, default));
            let x = place(style.text_or("imageAlign", "left"), w, width, gap);
            area(x, place(style.text_or("imageVerticalAlign", "middle"), h, height, gap), width, height)
        };
        if let Some(icon) = style.get("image") {
            p.image(icon, spot("imageWidth", "imageHeight", 24., style.number_or("spacing", 2.) + 5.), false);
        }
        let indicator = || spot("indicatorWidth", "indicatorHeight", 10., 7.);
        if let Some(name) = style.get("indicatorShape").filter(|name| *name != "label") {
            p.scoped(|p| {
                p.fill_color(style.color("indicatorColor")).stroke_color(style.color("indicatorStrokeColor"));
                p.pen.set_gradient(style.color("indicatorGradientColor"), "south");
                p.include(name, indicator());
            });
        } else if let Some(icon) = style.get("indicatorImage") {
            p.image(icon, indicator(), false);
        }
    });
}

fn image(p: &mut Painter, w: f64, h: f64) {
    let (style, whole) = (p.style, area(0., 0., w, h));
    let Some(location) = style.get("image").filter(|location| !location.is_empty()) else { return };
    p.fill_color(style.color("imageBackground")).stroke_color(None);
    rectangle(p, w, h);
    p.scoped(|p| {
        p.mirror(
            whole,
            (style.flag("imageFlipH") && !style.flip_h(), style.flag("imageFlipV") && !style.flip_v()),
        );
        match p.registry.image(location) {
            Ok(image) => {
                let clipped = style.get("clipPath").and_then(|clip| clipped(p, &image, clip));
                p.picture(clipped.unwrap_or(image), whole, style.flag_or("imageAspect", true));
            }
            Err(warning) => p.placeholder(whole, warning),
        }
    });
    p.fill_color(None).stroke_color(style.color("imageBorder"));
    rectangle(p, w, h);
}

/// The part of a picture that a CSS `inset()`, `circle()` or `ellipse()` in percentages leaves.
///
/// The display list has no clipping, so this wraps the picture in an SVG one that does it.
fn clipped(p: &Painter, image: &Image, clip: &str) -> Option<Arc<Image>> {
    let (kind, arguments) = clip.trim().split_once('(')?;
    let shares = |text: &str| {
        text.split(' ').filter_map(parse_number).map(|percent| percent / 100.).collect::<Vec<_>>()
    };
    let (insets, rounding) = arguments.split_once("round").unwrap_or((arguments, ""));
    let (w, h) = image.size().into();
    let (kept, radius) = match (kind, shares(insets).as_slice()) {
        ("inset", &[top, right, bottom, left]) => {
            let kept = Rect::new(left * w, top * h, (1. - right) * w, (1. - bottom) * h);
            (kept, shares(rounding).first().map_or(0., |share| share * kept.size().min_side()))
        }
        ("circle", _) => (Rect::from_center_size((w / 2., h / 2.), (w.min(h), w.min(h))), f64::INFINITY),
        ("ellipse", _) => (area(0., 0., w, h), f64::INFINITY),
        _ => return None,
    };
    let svg = format!(
        "<svg xmlns='http://www.w3.org/2000/svg' width='{width}' height='{height}' viewBox='{} {} {width} {height}'>\
         <clipPath id='c'><path d='{}'/></clipPath>\
         <image width='{w}' height='{h}' clip-path='url(#c)' href='{}'/></svg>",
        kept.x0,
        kept.y0,
        corner_rect(kept, [radius; 4]).to_svg(),
        image.to_data_uri(),
        width = kept.width(),
        height = kept.height(),
    );
    p.registry.image(&Image::from_bytes(svg).ok()?.to_data_uri()).ok()
}
