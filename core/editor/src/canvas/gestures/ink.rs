//! Freehand ink. It is stored as an inline stencil, as draw.io stores its own.

use std::fmt::Write;

use edgewise_model::{Error, Style};
use kurbo::{BezPath, PathEl, Point, Vec2};

use super::{Figure, Gesture, Pointer, Stage, sketch::Sketch};
use crate::{
    Page,
    canvas::{PointerKind, Styles, edit::neat, painter::Painter},
    document::PageMut,
};

const WIDTH: f64 = 2.0;

pub(in crate::canvas) struct Ink {
    /// Each place with the pressure there.
    samples: Vec<(Point, f64)>,
    /// Whether the width follows the pressure.
    pressed: bool,
    /// The styles for what a stroke is recognised as, if it should be.
    recognises: Option<Styles>,
}

impl Ink {
    pub(in crate::canvas) fn new(pointer: &Pointer, recognises: Option<Styles>) -> Self {
        Self { samples: Vec::new(), pressed: pointer.kind == PointerKind::Pen, recognises }
    }

    /// The line to stroke, or for a pen the outline to fill.
    fn path(&self) -> BezPath {
        let mut samples = self.samples.clone();
        if let [(dot, pressure)] = samples[..] {
            samples.push((dot + Vec2::new(0.5, 0.0), pressure));
        }
        if !self.pressed {
            return smooth(&samples.iter().map(|&(point, _)| point).collect::<Vec<_>>());
        }
        let rib = |index: usize| {
            let (before, after) =
                (samples[index.saturating_sub(1)], samples[(index + 1).min(samples.len() - 1)]);
            let pressure = (before.1 + samples[index].1 + after.1) / 3.0;
            Vec2::from_angle((after.0 - before.0).angle()) * WIDTH * (0.2 + pressure.clamp(0.0, 1.0))
        };
        let side = |sign: f64| -> Vec<_> {
            (0..samples.len()).map(|index| samples[index].0 + rib(index).turn_90() * sign).collect()
        };
        let (left, mut right, last) = (side(1.0), side(-1.0), samples.len() - 1);
        right.reverse();
        let mut outline = smooth(&left);
        outline.quad_to(samples[last].0 + rib(last) * 2.0, right[0]);
        outline.extend(smooth(&right).into_iter().skip(1));
        outline.quad_to(samples[0].0 - rib(0) * 2.0, left[0]);
        outline.close_path();
        outline
    }

    fn add_as_ink(&self, page: &mut PageMut) -> Result<(), Error> {
        let path = self.path();
        let bounds = path.control_box().inflate(0.5, 0.5).expand();
        let mut xml = format!(
            r#"<shape w="{}" h="{}" strokewidth="inherit"><foreground><path>"#,
            bounds.width(),
            bounds.height()
        );
        let place = |suffix: &str, point: Point| {
            format!(r#" x{suffix}="{}" y{suffix}="{}""#, neat(point.x - bounds.x0), neat(point.y - bounds.y0))
        };
        for element in path {
            let _ = match element {
                PathEl::MoveTo(to) => write!(xml, "<move{}/>", place("", to)),
                PathEl::LineTo(to) | PathEl::CurveTo(_, _, to) => write!(xml, "<line{}/>", place("", to)),
                PathEl::QuadTo(by, to) => write!(xml, "<quad{}{}/>", place("1", by), place("2", to)),
                PathEl::ClosePath => write!(xml, "<close/>"),
            };
        }
        let (setup, paint) = match self.pressed {
            // The outline is filled, but to the user it is a line, and takes the line's colour.
            true => (r#"<fillcolor color="stroke"/>"#, "<fill/>"),
            false => (r#"<linecap cap="round"/><linejoin join="round"/>"#, "<stroke/>"),
        };
        let xml = xml.replace("<path>", &format!("{setup}<path>"));
        let stencil = edgewise_codec::pack(&format!("{xml}</path>{paint}</foreground></shape>"));
        let style = Style::from(format!(
            "shape=stencil({stencil});fillColor=none;strokeWidth={WIDTH};pointerEvents=0;connectable=0;"
        ));
        page.add(Figure::fragment(style, bounds), Vec2::ZERO, page.view().home())?;
        page.selection.clear();
        Ok(())
    }
}

/// A curve that rounds each corner of a polyline.
fn smooth(points: &[Point]) -> BezPath {
    let mut path = BezPath::new();
    if let [first, .., last] = *points {
        path.move_to(first);
        path.line_to(first.midpoint(points[1]));
        points[1..].windows(2).for_each(|pair| path.quad_to(pair[0], pair[0].midpoint(pair[1])));
        path.line_to(last);
    }
    path
}

impl Gesture for Ink {
    fn aim(&mut self, _page: &mut PageMut, pointer: &Pointer) -> bool {
        for &(point, pressure) in &pointer.trail {
            if self.samples.last().is_none_or(|(last, _)| last.distance(point) * pointer.zoom >= 2.0) {
                self.samples.push((point, pressure));
            }
        }
        false
    }

    fn apply(&mut self, page: &mut PageMut, _stage: Stage) -> Result<(), Error> {
        let points: Vec<_> = self.samples.iter().map(|&(point, _)| point).collect();
        match self
            .recognises
            .as_ref()
            .and_then(|styles| Some((Sketch::recognise(&page.view(), &points)?, styles)))
        {
            Some((sketch, styles)) => sketch.add(page, styles),
            None if points.is_empty() => Ok(()),
            None => self.add_as_ink(page),
        }
    }

    fn paint(&self, _page: &Page, painter: &mut Painter) {
        if !self.samples.is_empty() {
            painter.ink(self.path(), (!self.pressed).then_some(WIDTH));
        }
    }

    fn scrolls(&self) -> bool {
        false
    }

    fn is_eager(&self) -> bool {
        true
    }
}
