//! A comparison as a diagram.

use edgewise_model::{Cell, CellKey, End, Kind, Link, Model, Options, Style};
use hashbrown::HashMap;

use super::{Status, diff_models, matching::counterpart};

impl Status {
    /// The colour in which [`highlight`] shows it.
    #[doc(hidden)]
    pub fn color(self) -> &'static str {
        match self {
            Self::Added => "#1a7f37",
            Self::Removed => "#cf222e",
            Self::Moved => "#0969da",
            Self::Changed => "#bf6a02",
        }
    }

    /// A style with the mark for this status: its colour, and for those who cannot tell colours, its own dashes.
    #[doc(hidden)]
    pub fn mark(self, style: &Style) -> Style {
        let pattern = match self {
            Self::Added | Self::Moved => None,
            Self::Removed => Some("2 2"),
            Self::Changed => Some("5 1"),
        };
        let color = self.color();
        let marked = style.with("strokeColor", color).with("imageBorder", color).with("strokeWidth", "3");
        let marked =
            marked.with("strokeOpacity", "100").with("dashed", if pattern.is_some() { "1" } else { "0" });
        let marked = pattern.map_or(marked.clone(), |pattern| marked.with("dashPattern", pattern));
        // An edge's label has no shape to outline.
        let marked = if style.has_name("edgeLabel")
            || style.get("labelBackgroundColor").is_some_and(|color| color != "none")
        {
            marked.with("labelBorderColor", color)
        } else {
            marked
        };
        if self == Self::Removed { marked.with("fillOpacity", "30").with("fontColor", color) } else { marked }
    }
}

/// The new version with its differences marked, the removed cells put back, an outline where each moved shape was,
/// and all else faded. Cells keep their ids.
pub fn highlight(old: &Model, new: &Model) -> Model {
    let differences = diff_models(old, new);
    let statuses: HashMap<_, _> = differences.iter().map(|cell| (cell.id.as_str(), cell.status)).collect();
    let mut fragment = new.to_fragment();
    let mut positions: HashMap<CellKey, usize> = HashMap::new();
    for (position, cell) in new.cells().enumerate() {
        positions.extend(counterpart(new, cell, old).map(|former| (former, position)));
    }
    for cell in old.cells() {
        let next = fragment.cells.len();
        if *positions.entry(cell).or_insert(next) == next {
            fragment.push(old[cell].clone(), old.parent(cell).map(|parent| positions[&parent]));
        }
    }

    let mut styles = HashMap::new();
    for entry in fragment.cells.iter_mut().filter(|entry| entry.cell.kind != Kind::Plain) {
        let (style, status) = (&mut entry.cell.style, statuses.get(entry.cell.id.as_str()).copied());
        let restyle = || {
            status.map_or_else(
                || style.with("opacity", "35").with("textOpacity", "45").without("shadow"),
                |status| status.mark(style),
            )
        };
        *style = styles.entry((style.clone(), status)).or_insert_with(restyle).clone();
    }
    for cell in old.cells() {
        let now = counterpart(old, cell, new);
        // An edge that lost an end with no point in its place would not be drawn, so it gets that end back.
        let entry = &mut fragment.cells[positions[&cell]];
        for end in End::BOTH {
            let is_placed = now.is_some()
                && entry
                    .cell
                    .geometry
                    .as_ref()
                    .is_some_and(|geometry| geometry.terminal_point(end).is_some());
            let former = old
                .terminal(cell, end)
                .filter(|_| !is_placed)
                .map(|terminal| Link::Inside(positions[&terminal]));
            entry.terminals[end as usize] = entry.terminals[end as usize].or(former);
        }
        if let Some(outline) = now.and_then(|now| outline(&old[cell], &new[now])) {
            fragment.push(outline, old.parent(cell).map(|parent| positions[&parent]));
        }
    }
    Model::from_fragment(fragment, new.properties().clone(), Options::default())
        .expect("each added cell hangs from one before it")
}

/// A mark for where a shape was, if it is elsewhere now.
fn outline(old: &Cell, new: &Cell) -> Option<Cell> {
    let (before, after) = old.geometry.as_ref().zip(new.geometry.as_ref())?;
    (old.is_vertex() && !before.relative && (before.x, before.y) != (after.x, after.y)).then(|| {
        let style = format!("fillColor=none;dashed=1;dashPattern=2 3;strokeColor={};", Status::Moved.color());
        Cell::vertex("", before.clone()).with_style(style)
    })
}
