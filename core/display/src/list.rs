//! The retained display list, as renderers and exporters see it.

use std::sync::Arc;

use kurbo::{Point, Rect};

use crate::{Color, Drawing, text::Label};

/// A dense number that names an item for as long as it is in its list.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct ItemId(pub u32);

/// One thing on the page in full detail: its drawing, then its label.
#[derive(Debug, Clone)]
pub struct Item {
    /// The diagram position of the drawing's and the label's origin. Keeping it apart keeps `f32` precise.
    pub origin: Point,
    /// The shape or line.
    pub drawing: Arc<Drawing>,
    /// The label.
    pub label: Option<Arc<Label>>,
    /// Where a click on it leads.
    pub link: Option<Arc<str>>,
}

/// One thing on the page as it looks from far away. Getting it builds no path and shapes no text.
#[derive(Debug, Clone, Copy)]
#[allow(missing_docs, reason = "the fields are described on their variants")]
pub enum Mark<'a> {
    /// A shape as a box.
    Box { rect: Rect, fill: Color, stroke: Color },
    /// A line through these points.
    Line { points: &'a [Point], color: Color, width: f32 },
}

/// A page to draw, such as a scene. Items may be built on demand, from any thread.
///
/// Only Edgewise implements it: its hidden methods may change.
pub trait DisplayList: Sync {
    /// A number that no other list in this process has.
    #[doc(hidden)]
    fn identity(&self) -> u64;

    /// A number that grows with each change.
    #[doc(hidden)]
    fn revision(&self) -> u64;

    /// The areas that changed after `revision`, or none if everything must be taken as changed.
    #[doc(hidden)]
    fn damage_since(&self, revision: u64) -> Option<Vec<Rect>>;

    /// A box around everything.
    fn bounds(&self) -> Option<Rect>;

    /// The page's own colour.
    fn background(&self) -> Option<Color>;

    /// Appends the items that may paint inside `area`, in paint order.
    #[doc(hidden)]
    fn query(&self, area: Rect, items: &mut Vec<ItemId>);

    /// A box that holds all that the item paints, label included. It may be generous.
    #[doc(hidden)]
    fn item_bounds(&self, item: ItemId) -> Rect;

    /// The item from far away.
    #[doc(hidden)]
    fn mark(&self, item: ItemId) -> Mark<'_>;

    /// The item in full.
    #[doc(hidden)]
    fn item(&self, item: ItemId) -> Item;
}
