//! Reading a shape's parameters, which also declares its handles.

use std::f64::consts::TAU;

use kurbo::{Point, Vec2};

use crate::{Handle, Painter, Slider, handle::Motion};

impl Painter<'_> {
    /// A number from the style, held between 0 and `most`.
    pub fn param(&self, key: &str, default: f64, most: f64) -> f64 {
        self.style.number_or(key, default).min(most).max(0.0)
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
        let (sin, cos) = (turn * TAU).sin_cos();
        let center = radii.to_point();
        self.offer(center + Vec2::new(sin * radii.x, -cos * radii.y), center, Motion::Turn(key, radii));
        turn
    }

    fn offer(&mut self, at: Point, origin: Point, motion: Motion) {
        if let Some(handles) = &mut self.handles {
            handles.push(Handle { at, origin, motion, transform: self.transform });
        }
    }
}
