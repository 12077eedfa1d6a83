//! The scene as a display list.

use std::sync::Arc;

use edgewise_display::{Color, DisplayList, Drawing, Item, ItemId, Mark, PathPrimitive, Primitive};
use edgewise_model::CellKey;
use kurbo::{Affine, BezPath, PathEl, Rect, Shape, Stroke};

use crate::{Scene, node::Node};

impl Node {
    pub(crate) fn extent(&self) -> Rect {
        self.bounds.abs().inflate(2.0, 2.0)
    }
}

impl Scene {
    /// The item that draws a cell, if the cell is shown.
    pub fn item_of(&self, cell: CellKey) -> Option<ItemId> {
        self.node(cell).map(|_| item_id(cell))
    }

    /// The cell that an item draws. The page's background image has none.
    pub fn cell_of(&self, item: ItemId) -> Option<CellKey> {
        Some(CellKey::from_index(item.0.checked_sub(1)? as usize)).filter(|&cell| self.node(cell).is_some())
    }

    /// The tight box around all that is painted, for exports. It lays out the labels near the rim.
    pub fn content_bounds(&self) -> Option<Rect> {
        self.index.bounds()
    }
}

pub(crate) fn item_id(cell: CellKey) -> ItemId {
    ItemId(cell.index() as u32 + 1)
}

impl DisplayList for Scene {
    fn identity(&self) -> u64 {
        self.identity
    }

    fn revision(&self) -> u64 {
        self.damage.revision()
    }

    fn damage_since(&self, revision: u64) -> Option<Vec<Rect>> {
        self.damage.since(revision)
    }

    fn bounds(&self) -> Option<Rect> {
        self.index.bounds()
    }

    fn background(&self) -> Option<Color> {
        self.background
    }

    fn query(&self, area: Rect, items: &mut Vec<ItemId>) {
        let mut cells = Vec::new();
        self.index.visit(area, |cell| cells.push(cell));
        self.sort(&mut cells);
        items.extend(cells.into_iter().map(item_id));
    }

    fn item_bounds(&self, item: ItemId) -> Rect {
        self.cell_of(item).and_then(|cell| self.index.extent(cell)).unwrap_or_default()
    }

    fn mark(&self, item: ItemId) -> Mark<'_> {
        match self.cell_of(item).and_then(|cell| self.node(cell)) {
            Some(node) if node.is_edge() => {
                Mark::Line { points: &node.points, color: Color::BLACK, width: 1.0 }
            }
            node => Mark::Box {
                rect: node.map_or(Rect::ZERO, |node| node.bounds),
                fill: Color::WHITE,
                stroke: Color::BLACK,
            },
        }
    }

    fn item(&self, item: ItemId) -> Item {
        let node = self.cell_of(item).and_then(|cell| self.node(cell));
        let path = node.map_or_else(BezPath::new, |node| match node.is_edge() {
            true => node
                .local_points()
                .enumerate()
                .map(|(i, point)| if i == 0 { PathEl::MoveTo(point) } else { PathEl::LineTo(point) })
                .collect(),
            false => node.bounds.size().to_rect().to_path(0.1),
        });
        let stroke = Some((Stroke::new(1.0), Color::BLACK));
        let primitives =
            vec![Primitive::Path(PathPrimitive { path, transform: Affine::IDENTITY, fill: None, stroke })];
        Item {
            origin: node.map(|node| node.bounds.origin()).unwrap_or_default(),
            drawing: Arc::new(Drawing { primitives }),
            label: None,
            link: node.and_then(|node| node.link.clone()),
        }
    }
}
