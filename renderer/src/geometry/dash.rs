//! Dashes, cut only where they can be seen.

use kurbo::{Point, Rect, Stroke};
use smallvec::SmallVec;

use super::contours::{Contours, part_within, sides};

/// A dash pattern in pixels.
pub(crate) struct Dashes {
    /// Where each dash starts and ends within one period.
    dashes: SmallVec<[(f64, f64); 4]>,
    pub(crate) period: f64,
    offset: f64,
}

impl Dashes {
    /// The stroke's pattern, if it has a usable one.
    pub(crate) fn of(stroke: &Stroke, scale: f64) -> Option<Self> {
        let pattern = &stroke.dash_pattern;
        // As in SVG, an odd number of lengths is taken twice.
        let mut lengths = pattern.iter().cycle().take(pattern.len() << (pattern.len() % 2));
        let (mut dashes, mut period) = (SmallVec::new(), 0.0);
        while let (Some(on), Some(off)) = (lengths.next(), lengths.next()) {
            dashes.push((period, period + on * scale));
            period += (on + off) * scale;
        }
        let offset = stroke.dash_offset * scale;
        let usable =
            period > 0.0 && (period + offset).is_finite() && pattern.iter().all(|&length| length >= 0.0);
        usable.then_some(Self { dashes, period, offset })
    }

    /// The share of the line that is drawn.
    pub(crate) fn share(&self) -> f64 {
        self.dashes.iter().map(|(start, end)| end - start).sum::<f64>() / self.period
    }

    /// Adds the dashes of a line that lie within `clip`.
    pub(crate) fn cut(&self, points: &[Point], closed: bool, clip: Rect, out: &mut Contours) {
        let mut phase = self.offset.rem_euclid(self.period);
        for (from, to) in sides(points, closed) {
            let length = from.distance(to);
            if let Some(part) = part_within(from, to, clip) {
                let (start, direction) = (from.lerp(to, part.start), (to - from) / length);
                let seen = ((part.end - part.start) * length).min(clip.width() + clip.height());
                let mut base = -((phase + part.start * length) % self.period);
                while base < seen {
                    for (on, off) in self.dashes.iter().map(|(on, off)| (base + on, base + off)) {
                        if off >= 0.0 && on < seen {
                            out.push(start + direction * on.max(0.0));
                            out.push(start + direction * off.min(seen));
                            // A dash that reaches a corner goes on round it.
                            if off <= seen || part.end < 1.0 {
                                out.end(false);
                            }
                        }
                    }
                    base += self.period;
                }
            }
            phase = (phase + length) % self.period;
        }
        out.end(false);
    }
}
