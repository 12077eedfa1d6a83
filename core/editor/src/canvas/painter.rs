//! The look of everything that is drawn over the diagram.

use std::sync::Arc;

use edgewise_display::{
    Color, DisplayList, Item, Overlay, Paint, PathPrimitive, Primitive,
    text::{Label, LabelStyle, Placement},
};
use edgewise_model::CellKey;
use kurbo::{Affine, Arc as ArcShape, BezPath, Cap, Circle, Join, Line, Point, Rect, Shape, Stroke, Vec2};

use super::{
    camera::to_view,
    controls::{Control, Grip, fold_scale},
    gestures::Bending,
};
use crate::Page;

const ACCENT: Color = Color::rgb(37, 110, 244);
const GUIDE: Color = Color::rgb(240, 60, 130);
const ADJUST: Color = Color::rgb(255, 170, 20);
const LOCKED: Color = Color::rgb(130, 138, 150);
const TOLERANCE: f64 = 0.1;

/// What an outline says about a cell.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Tone {
    Selected,
    Locked,
    Accept,
    Refuse,
    Found,
}

/// Builds an overlay. Its methods take page coordinates, but for controls, which are on the canvas.
pub(crate) struct Painter<'a> {
    page: Page<'a>,
    /// How much larger controls are, for fingers.
    scale: f64,
    /// The colours that paper and ink have on screen.
    paper: Color,
    ink: Color,
    overlay: Overlay,
}

pub(crate) fn polyline(points: impl IntoIterator<Item = Point>) -> BezPath {
    let mut path = BezPath::new();
    for point in points {
        if path.elements().is_empty() { path.move_to(point) } else { path.line_to(point) }
    }
    path
}

fn pen(width: f64, color: Color) -> Option<(Stroke, Color)> {
    Some((Stroke::new(width).with_join(Join::Round).with_caps(Cap::Round), color))
}

impl<'a> Painter<'a> {
    pub(super) fn new(page: Page<'a>, coarse: bool, dark: bool) -> Self {
        let (paper, ink) = if dark {
            (Color::rgb(33, 33, 33), Color::rgb(222, 222, 222))
        } else {
            (Color::WHITE, Color::BLACK)
        };
        Self { page, scale: if coarse { 1.5 } else { 1.0 }, paper, ink, overlay: Overlay::default() }
    }

    pub(super) fn finish(self) -> Overlay {
        self.overlay
    }

    fn draw(&mut self, path: BezPath, fill: Option<Color>, stroke: Option<(Stroke, Color)>) {
        let primitive =
            PathPrimitive { path, transform: Affine::IDENTITY, fill: fill.map(Paint::Solid), stroke };
        self.overlay.controls.primitives.push(Primitive::Path(primitive));
    }

    fn view_transform(&self) -> Affine {
        Affine::scale(self.page.camera.zoom) * Affine::translate(-self.page.camera.origin.to_vec2())
    }

    /// A box on whole pixels, cut off a little outside the canvas so that a deep zoom makes no huge path.
    fn on_canvas(&self, bounds: Rect) -> Rect {
        to_view(&self.page.camera, bounds)
            .round()
            .intersect(self.page.camera.size.to_rect().inflate(20.0, 20.0))
    }

    /// The first path of a cell's drawing, shifted and on the canvas.
    fn outline(&self, cell: CellKey, by: Vec2) -> Option<BezPath> {
        let item = self.page.scene.item(self.page.scene.item_of(cell)?);
        let place = self.view_transform() * Affine::translate(item.origin.to_vec2() + by);
        item.drawing.primitives.iter().find_map(|primitive| match primitive {
            Primitive::Path(path) => Some(place * path.transform * &path.path),
            _ => None,
        })
    }

    pub(super) fn highlight(&mut self, cell: CellKey, tone: Tone) {
        let Some(state) = self.page.scene.state(cell) else { return };
        let is_bent = || {
            ["curved", "rounded"].iter().any(|key| state.style().flag(key)) && !state.style().flag("shadow")
        };
        let path = match (state.is_edge(), state.rotation()) {
            (true, _)
                if is_bent()
                    && let Some(line) = self.outline(cell, Vec2::ZERO) =>
            {
                line
            }
            (true, _) => {
                polyline(state.points().iter().map(|&point| self.page.camera.to_view(point).round()))
            }
            (false, 0.0) => self.on_canvas(state.bounds()).to_path(TOLERANCE),
            (false, degrees) => {
                let turn = Affine::rotate_about(degrees.to_radians(), state.bounds().center());
                self.view_transform() * turn * state.bounds().to_path(TOLERANCE)
            }
        };
        let color = match tone {
            Tone::Selected => ACCENT,
            Tone::Locked => LOCKED,
            Tone::Accept => Color::rgb(18, 170, 100),
            Tone::Refuse => Color::rgb(230, 50, 50),
            Tone::Found => ADJUST,
        };
        let stroke = match tone {
            Tone::Accept | Tone::Refuse => pen(5.0, color.faded(0.5)),
            Tone::Found => pen(5.0, color.faded(0.7)),
            _ if state.is_edge() => pen(5.0, color.faded(0.28)),
            _ => pen(1.0, color),
        };
        self.draw(path, None, stroke);
    }

    /// The box around several cells.
    pub(super) fn frame(&mut self, bounds: Rect) {
        let stroke = Stroke::new(1.0).with_caps(Cap::Butt).with_dashes(0.0, [4.0, 3.0]);
        self.draw(self.on_canvas(bounds).to_path(TOLERANCE), None, Some((stroke, ACCENT)));
    }

    /// Where something too large to preview will be.
    pub(super) fn ghost_box(&mut self, bounds: Rect) {
        self.draw(self.on_canvas(bounds).to_path(TOLERANCE), Some(ACCENT.faded(0.08)), pen(1.0, ACCENT));
    }

    pub(super) fn region(&mut self, outline: BezPath) {
        self.draw(self.view_transform() * outline, Some(ACCENT.faded(0.1)), pen(1.0, ACCENT));
    }

    /// Fades all that lies outside a box.
    pub(super) fn veil(&mut self, bounds: Rect) {
        let mut path = self.page.camera.size.to_rect().inflate(40.0, 40.0).to_path(TOLERANCE);
        path.extend(self.on_canvas(bounds).inflate(8.0, 8.0).to_path(TOLERANCE).reverse_subpaths());
        self.draw(path, Some(self.paper.faded(0.72)), None);
    }

    pub(super) fn preview(&mut self, item: Item, by: Vec2) {
        self.overlay.previews.push((item, by));
    }

    /// A faint copy of a shape's outline, where one like it will be added.
    pub(super) fn silhouette(&mut self, cell: CellKey, by: Vec2) {
        match (self.outline(cell, by), self.page.bounds_of(&[cell])) {
            (Some(outline), _) => self.draw(outline, Some(ACCENT.faded(0.08)), pen(1.0, ACCENT.faded(0.7))),
            (None, Some(bounds)) => self.ghost_box(bounds + by),
            (None, None) => {}
        }
    }

    /// Wet ink: a line of some width, or else a filled outline.
    pub(super) fn ink(&mut self, path: BezPath, width: Option<f64>) {
        let stroke = width.and_then(|width| pen(width * self.page.camera.zoom, self.ink));
        self.draw(self.view_transform() * path, width.is_none().then_some(self.ink), stroke);
    }

    /// A line of alignment, or with ticks at its ends a gap.
    pub(super) fn guide(&mut self, line: Line, is_gap: bool) {
        let (from, to) =
            (self.page.camera.to_view(line.p0).round(), self.page.camera.to_view(line.p1).round());
        let mut path = polyline([from, to]);
        let tick = Vec2::from_angle((to - from).angle()).turn_90() * 4.0;
        for end in [from, to].into_iter().filter(|_| is_gap) {
            path.extend(polyline([end - tick, end + tick]));
        }
        self.draw(path, None, pen(1.0, GUIDE));
    }

    /// A measure under a box.
    pub(super) fn caption(&mut self, bounds: Rect, text: &str) {
        let bounds = to_view(&self.page.camera, bounds);
        let center = Point::new(
            bounds.center().x,
            (bounds.y1 + 20.0 * self.scale).min(self.page.camera.size.height - 14.0),
        )
        .round();
        let pill = Rect::from_center_size(center, (text.chars().count() as f64 * 6.0 + 12.0, 20.0));
        self.draw(pill.to_rounded_rect(5.0).to_path(TOLERANCE), Some(ACCENT), None);
        let mut style = LabelStyle::default();
        (style.size, style.color) = (11.0, Color::WHITE);
        let label = Label::new(text, Arc::new(style), Placement::at(center));
        self.overlay.controls.primitives.push(Primitive::Label(Arc::new(label)));
    }

    fn dot(&mut self, at: Point, radius: f64, fill: Color, rim: Color) {
        self.draw(
            Circle::new(at.round(), radius * self.scale).to_path(TOLERANCE),
            Some(fill),
            pen(1.25, rim),
        );
    }

    /// A ring on the canvas that shows around a finger.
    pub(super) fn halo(&mut self, at: Point) {
        self.dot(at, 26.0, ACCENT.faded(0.12), ACCENT.faded(0.6));
    }

    /// A connection point.
    pub(super) fn anchor(&mut self, at: Point, active: bool) {
        if active {
            self.dot(at, 9.0, ACCENT.faded(0.25), Color::TRANSPARENT);
        }
        self.dot(at, if active { 4.0 } else { 3.0 }, ACCENT, Color::WHITE);
    }

    pub(super) fn control(&mut self, control: &Control, active: bool) {
        let page = self.page;
        let at = control.at.round();
        let place = Affine::translate(at.to_vec2()) * Affine::scale(self.scale);
        let strokes = |lines: &[&[(f64, f64)]]| -> BezPath {
            lines.iter().flat_map(|line| polyline(line.iter().map(|&point| point.into()))).collect()
        };
        let rounded = |half_width: f64, half_height: f64| {
            Rect::new(-half_width, -half_height, half_width, half_height)
                .to_rounded_rect(2.0)
                .to_path(TOLERANCE)
        };
        let (body, mark) = if active { (ACCENT, Color::WHITE) } else { (Color::WHITE, ACCENT) };
        match control.grip {
            Grip::Resize { degrees, .. } => {
                self.draw(
                    place * Affine::rotate(degrees.to_radians()) * rounded(4.0, 4.0),
                    Some(body),
                    pen(1.0, ACCENT),
                );
            }
            Grip::Bend { bending: Bending::NewPoint(_), .. } => {
                self.dot(at, 3.5, ACCENT.faded(if active { 1.0 } else { 0.5 }), Color::WHITE);
            }
            Grip::Bend { bending: Bending::Segment(_), level, .. } => {
                self.draw(
                    place * if level { rounded(7.0, 3.0) } else { rounded(3.0, 7.0) },
                    Some(body),
                    pen(1.0, ACCENT),
                );
            }
            Grip::Divider { side, .. } => {
                self.draw(
                    place * rounded(2.0 + 3.0 * side.y, 2.0 + 3.0 * side.x),
                    Some(ADJUST),
                    pen(1.0, Color::WHITE),
                );
            }
            Grip::End(edge, end) if page.model.terminal(edge, end).is_some() => {
                self.dot(at, 5.0, ACCENT, Color::WHITE)
            }
            Grip::End(..) | Grip::Bend { .. } => self.dot(at, 4.5, body, ACCENT),
            Grip::Adjust(..) => {
                let diamond = Affine::rotate(std::f64::consts::FRAC_PI_4) * rounded(4.0, 4.0);
                self.draw(place * diamond, Some(ADJUST), pen(1.0, Color::WHITE));
            }
            Grip::Label(_) => {
                let diamond = Affine::rotate(std::f64::consts::FRAC_PI_4) * rounded(3.0, 3.0);
                self.draw(place * diamond, Some(body), pen(1.0, ACCENT));
            }
            Grip::Rotate(_) => {
                self.dot(at, 8.0, body, ACCENT.faded(0.35));
                let mut icon = ArcShape::new(Point::ZERO, (4.0, 4.0), 0.4, 5.2, 0.0).to_path(TOLERANCE);
                icon.extend(strokes(&[&[(4.0, -4.5), (4.0, -1.5), (1.0, -1.5)]]));
                self.draw(place * icon, None, pen(1.3 * self.scale, mark));
            }
            Grip::Link(_) => {
                self.dot(at, 8.0, body, ACCENT.faded(0.35));
                let icon = strokes(&[&[(-3.0, 3.0), (3.0, -3.0)], &[(-1.5, -3.0), (3.0, -3.0), (3.0, 1.5)]]);
                self.draw(place * icon, None, pen(1.3 * self.scale, mark));
            }
            Grip::Fold(cell) => {
                let color = if active { ACCENT } else { LOCKED };
                let place = place * Affine::scale(fold_scale(&page));
                self.draw(place * rounded(5.0, 5.0), Some(Color::WHITE), pen(1.0, color));
                let bars: [&[_]; 2] = [&[(-2.5, 0.0), (2.5, 0.0)], &[(0.0, -2.5), (0.0, 2.5)]];
                self.draw(
                    place * strokes(&bars[..=usize::from(page.model[cell].collapsed)]),
                    None,
                    pen(1.0, color),
                );
            }
            Grip::Arrow(_, direction) => {
                let tint = if active { ACCENT } else { Color::rgba(226, 236, 254, 235) };
                self.dot(at, 9.0, tint, Color::TRANSPARENT);
                let icon = strokes(&[&[(-4.0, 0.0), (4.0, 0.0)], &[(0.5, -3.5), (4.0, 0.0), (0.5, 3.5)]]);
                self.draw(
                    place * Affine::rotate(direction.vector().angle()) * icon,
                    None,
                    pen(1.5 * self.scale, mark),
                );
            }
            Grip::Anchor(_) => self.anchor(at, active),
        }
    }
}
