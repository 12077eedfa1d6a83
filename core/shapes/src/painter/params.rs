//! Reading a shape's parameters, which also declares its handles.

use edgewise_display::Color;
use kurbo::{BezPath, Point, Vec2};

use crate::{
    Handle, Painter, Slider,
    handle::Motion,
    outline::{on_ellipse, rounded_polygon},
};

/// The colour `0xRRGGBB`.
pub(crate) const fn rgb(hex: u32) -> Color {
    Color::rgb((hex >> 16) as u8, (hex >> 8) as u8, hex as u8)
}

impl Painter<'_> {
    /// A number from the style, held between 0 and `most`.
    pub fn param(&self, key: &str, default: f64, most: f64) -> f64 {
        self.style.number_or(key, default).min(most).max(0.0)
    }

    /// A colour from the style, or else `default`, written `0xRRGGBB`. There is none if the style says `none`.
    pub fn color(&self, key: &str, default: u32) -> Option<Color> {
        (!self.style.is_none(key)).then(|| self.style.color(key).unwrap_or(rgb(default)))
    }

    /// A closed path through `corners`, rounded if the style says so.
    pub fn polygon(&self, corners: &[Point]) -> BezPath {
        let radius = self.corner_radius();
        rounded_polygon(corners, |_| radius)
    }

    /// The radius of a polygon's corners.
    pub(crate) fn corner_radius(&self) -> f64 {
        if self.style.flag("rounded") { self.style.number_or("arcSize", 20.0) / 2.0 } else { 0.0 }
    }

    /// Reads numbers as [`Self::param`] does, and offers one handle for them. It sits at `origin` when all are 0.
    pub fn handle<const N: usize>(&mut self, origin: (f64, f64), sliders: [Slider; N]) -> [f64; N] {
        let values = sliders.map(|(key, default, most, _)| self.param(key, default, most));
        if self.handles.is_some() {
            self.offer_sliders(origin.into(), &sliders, &values);
        }
        values
    }

    fn offer_sliders(&mut self, origin: Point, sliders: &[Slider], values: &[f64]) {
        let at =
            sliders.iter().zip(values).fold(origin, |at, (slider, value)| at + Vec2::from(slider.3) * *value);
        if sliders.iter().all(|slider| Vec2::from(slider.3).hypot2() > 0.0) {
            self.offer(at, origin, Motion::Slide(sliders.to_vec()));
        }
    }

    /// Reads a share of a turn, clockwise from the top, and offers a handle for it on the ellipse in the box.
    pub fn dial(&mut self, key: &'static str, default: f64) -> f64 {
        let turn = self.param(key, default, 1.0);
        let radii = Vec2::from(self.size) / 2.0;
        let center = radii.to_point();
        self.offer(on_ellipse(center, radii, turn), center, Motion::Turn(key, radii));
        turn
    }

    fn offer(&mut self, at: Point, origin: Point, motion: Motion) {
        if let Some(handles) = &mut self.handles {
            handles.push(Handle { at, origin, motion, transform: self.transform });
        }
    }
}
