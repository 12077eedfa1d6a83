//! The areas that recent patches changed, for whoever caches pixels.

use std::collections::VecDeque;

use kurbo::Rect;

const KEPT_REVISIONS: usize = 256;
/// More areas than this in one patch are merged with their neighbours.
const MAX_AREAS: usize = 256;

#[derive(Default)]
pub(crate) struct Damage {
    revision: u64,
    /// The areas of the latest revisions, oldest first.
    log: VecDeque<Vec<Rect>>,
}

impl Damage {
    pub(crate) fn revision(&self) -> u64 {
        self.revision
    }

    /// Starts a revision, unless nothing changed.
    pub(crate) fn record(&mut self, areas: Vec<Rect>) {
        if areas.is_empty() {
            return;
        }
        if self.log.len() == KEPT_REVISIONS {
            self.log.pop_front();
        }
        self.log.push_back(if areas.len() > MAX_AREAS { merged(&areas) } else { areas });
        self.revision += 1;
    }

    /// Starts a revision in which anything may differ.
    pub(crate) fn record_everything(&mut self) {
        self.log.clear();
        self.revision += 1;
    }

    pub(crate) fn since(&self, revision: u64) -> Option<Vec<Rect>> {
        let count = usize::try_from(self.revision.checked_sub(revision)?).ok()?;
        Some(self.log.range(self.log.len().checked_sub(count)?..).flatten().copied().collect())
    }
}

/// Unites the areas whose centres share a square of a coarse grid.
fn merged(areas: &[Rect]) -> Vec<Rect> {
    let side = MAX_AREAS.isqrt();
    let all = areas.iter().fold(areas[0], |all, area| all.union(*area));
    let step =
        |value: f64, low: f64, size: f64| (((value - low) / size * side as f64) as usize).min(side - 1);
    let mut squares: Vec<Option<Rect>> = vec![None; MAX_AREAS];
    for area in areas {
        let centre = area.center();
        let square =
            &mut squares[step(centre.y, all.y0, all.height()) * side + step(centre.x, all.x0, all.width())];
        *square = Some(square.map_or(*area, |others| others.union(*area)));
    }
    squares.into_iter().flatten().collect()
}
