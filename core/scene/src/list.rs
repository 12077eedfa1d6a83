//! The scene as a display list.

use std::sync::Arc;

use edgewise_display::{Color, DisplayList, Drawing, Item, ItemId, Mark};
use edgewise_model::CellKey;
use edgewise_shapes::Content;
use kurbo::{Point, Rect};

use crate::{Scene, node::Node, shift::shifted};

/// The item of the page's background image.
const BACKGROUND: ItemId = ItemId(0);

pub(crate) fn item_id(cell: CellKey) -> ItemId {
    ItemId(cell.index() as u32 + 1)
}

impl Node {
    pub(crate) fn draw_table(&self) -> Drawing {
        let (cells, rows) =
            self.detail.as_ref().map_or((&[][..], &[][..]), |table| (&table.cells, &table.rows));
        self.look.figure.draw(self.bounds.size(), Content { collapsed: self.collapsed, cells, rows })
    }

    fn mark(&self) -> Mark<'_> {
        let [fill, stroke] = self.look.colors;
        match &self.look.edge {
            Some(_) => {
                let width = self.apparent_width() as f32;
                Mark::Line { points: &self.points, color: if stroke.a > 0 { stroke } else { fill }, width }
            }
            None => {
                let rect = self.turn().transform_rect_bbox(self.bounds);
                let is_text = fill.a == 0 && stroke.a == 0 && self.text.is_some();
                Mark::Box {
                    rect,
                    fill: if is_text { self.look.label.style.color.faded(0.15) } else { fill },
                    stroke,
                }
            }
        }
    }
}

impl Scene {
    /// The item that draws a cell, if the cell is shown.
    #[doc(hidden)]
    pub fn item_of(&self, cell: CellKey) -> Option<ItemId> {
        self.node(cell).map(|_| item_id(cell))
    }

    /// The cell that an item draws. The page's background image has none.
    #[doc(hidden)]
    pub fn cell_of(&self, item: ItemId) -> Option<CellKey> {
        self.node_of(item).map(|(cell, _)| cell)
    }

    fn node_of(&self, item: ItemId) -> Option<(CellKey, &Node)> {
        let cell = CellKey::from_index(item.0.checked_sub(1)? as usize);
        Some((cell, self.node(cell)?))
    }

    pub(crate) fn cached_item(&self, cell: CellKey, node: &Node) -> Item {
        let fraction = node.fraction();
        let origin = node.bounds.origin() - fraction;
        let build = || Item {
            origin,
            drawing: match &node.look.edge {
                Some(edge) => Arc::new(shifted(self.draw_edge(cell, node, &edge.paint), fraction)),
                None if node.look.is_table => Arc::new(shifted(node.draw_table(), fraction)),
                None => node.look.drawing(node.bounds.size(), fraction, node.collapsed),
            },
            label: node.label().map(Arc::new),
            link: node.detail.as_ref().and_then(|detail| detail.link.clone()),
        };
        Item { origin, ..self.items.get(cell, build) }
    }

    fn background_bounds(&self) -> Option<Rect> {
        self.page.picture.as_ref().map(|picture| picture.bounds)
    }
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
        self.index.bounds().into_iter().chain(self.background_bounds()).reduce(|a, b| a.union(b))
    }

    fn background(&self) -> Option<Color> {
        self.page.color
    }

    fn query(&self, area: Rect, items: &mut Vec<ItemId>) {
        let mut found = Vec::new();
        self.index.visit(area, |cell, extent| {
            // The closer test reads the node, so it is kept for items that are much larger than what they cover here.
            let inside = extent.intersect(area);
            if 4.0 * inside.area() >= extent.area()
                || self.node(cell).is_some_and(|node| node.may_paint_in(area))
            {
                found.push((self.order.rank(cell), item_id(cell)));
            }
        });
        found.sort_unstable_by_key(|(rank, _)| *rank);
        items.extend(self.background_bounds().filter(|bounds| bounds.overlaps(area)).map(|_| BACKGROUND));
        items.extend(found.into_iter().map(|(_, item)| item));
    }

    fn item_bounds(&self, item: ItemId) -> Rect {
        let extent =
            item.0.checked_sub(1).map(|index| self.index.extent(CellKey::from_index(index as usize)));
        extent.unwrap_or_else(|| self.background_bounds()).unwrap_or_default()
    }

    fn mark(&self, item: ItemId) -> Mark<'_> {
        let blank = || Mark::Box {
            rect: self.item_bounds(item),
            fill: Color::BLACK.faded(0.05),
            stroke: Color::TRANSPARENT,
        };
        self.node_of(item).map_or_else(blank, |(_, node)| node.mark())
    }

    fn item(&self, item: ItemId) -> Item {
        match (self.node_of(item), &self.page.picture) {
            (Some((cell, node)), _) => {
                let item = self.cached_item(cell, node);
                Item { label: item.label.filter(|_| self.hidden_label != Some(cell)), ..item }
            }
            (None, Some(picture)) if item == BACKGROUND => picture.item.clone(),
            _ => Item { origin: Point::ZERO, drawing: Arc::default(), label: None, link: None },
        }
    }
}
