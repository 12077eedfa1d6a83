//! Paper, sheets and the grid.

use edgewise_display::{Backdrop, Color, DisplayList};
use kurbo::{Point, Rect, Size};

use super::{Encoder, snap, snap_rect};

/// Grid lines closer than this many pixels are left out.
const CLOSEST_LINES: f64 = 7.0;
/// Every fourth grid line is stronger.
const MAJOR: f64 = 4.0;

/// A backdrop with the page's own colour on its paper.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Ground(Backdrop);

impl Ground {
    pub(crate) fn plain(paper: Color) -> Self {
        Self(Backdrop { paper, grid: None, sheets: None, inverted: false })
    }

    pub(crate) fn new(backdrop: &Backdrop, list: &dyn DisplayList) -> Self {
        let (own, paper) = (list.background().unwrap_or_default(), backdrop.paper);
        let mix = |over: u8, under: u8| {
            (f64::from(under) + (f64::from(over) - f64::from(under)) * f64::from(own.a) / 255.0).round() as u8
        };
        let theme = |color| if backdrop.inverted { inverted(color) } else { color };
        let paper = theme(Color::rgb(mix(own.r, paper.r), mix(own.g, paper.g), mix(own.b, paper.b)));
        Self(Backdrop { paper, grid: backdrop.grid.map(|(step, color)| (step, theme(color))), ..*backdrop })
    }

    pub(super) fn is_inverted(&self) -> bool {
        self.0.inverted
    }

    /// The colour that a target is cleared to.
    pub(crate) fn paper(&self) -> Color {
        self.0.paper
    }
}

/// The CSS filter `invert(0.87) hue-rotate(180deg)`: dark for light, in the same hue.
pub(super) fn inverted(Color { r, g, b, a }: Color) -> Color {
    let [r, g, b] = [r, g, b].map(|channel| 0.87 * 255.0 - 0.74 * f32::from(channel));
    let lightness = 0.213 * r + 0.715 * g + 0.072 * b;
    let [r, g, b] = [r, g, b].map(|channel| (2.0 * lightness - channel + 0.5) as u8);
    Color { r, g, b, a }
}

impl Encoder<'_> {
    pub(super) fn ground(&mut self, Ground(backdrop): &Ground) {
        let paper = backdrop.sheets.map_or(self.clip, |(area, ..)| snap_rect(self.view.place_rect(area)));
        if let Some((step, color)) = backdrop.grid.filter(|(step, _)| step.is_normal() && *step > 0.0) {
            let coarser = (CLOSEST_LINES / (step * self.view.scale)).log(MAJOR).ceil().max(0.0);
            let step = Size::new(step, step) * MAJOR.powf(coarser);
            self.rule(
                paper,
                Point::ZERO,
                step,
                |line| if line % MAJOR == 0.0 { color } else { color.faded(0.45) },
            );
        }
        if let Some((area, sheet, desk)) = backdrop.sheets {
            let clip = self.clip;
            for side in [
                Rect { y1: paper.y0, ..clip },
                Rect { y0: paper.y1, ..clip },
                Rect { x0: clip.x0, x1: paper.x0, ..paper },
                Rect { x0: paper.x1, x1: clip.x1, ..paper },
            ] {
                self.fill_rect(side, desk);
            }
            let edged = Rect { x1: paper.x1 + 1.0, y1: paper.y1 + 1.0, ..paper };
            self.rule(edged, area.origin(), sheet, |_| Color::rgba(128, 128, 128, 110));
        }
    }

    /// Rules `within` with lines one pixel wide. `color` is given each line's number from `origin`.
    fn rule(&mut self, within: Rect, origin: Point, step: Size, color: impl Fn(f64) -> Color) {
        if !step.is_finite() || step.min_side() * self.view.scale < CLOSEST_LINES / 2.0 {
            return;
        }
        let seen = self.view.reach() - origin.to_vec2();
        let numbers = |from: f64, to: f64, step: f64| {
            (0..=((to - from) / step) as u16).map(move |index| (from / step).ceil() + f64::from(index))
        };
        for line in numbers(seen.x0, seen.x1, step.width) {
            let x = snap(self.view.place(origin + (line * step.width, 0.0)).to_point()).x;
            self.fill_rect(Rect { x0: x, x1: x + 1.0, ..within }.intersect(within), color(line));
        }
        for line in numbers(seen.y0, seen.y1, step.height) {
            let y = snap(self.view.place(origin + (0.0, line * step.height)).to_point()).y;
            self.fill_rect(Rect { y0: y, y1: y + 1.0, ..within }.intersect(within), color(line));
        }
    }
}
