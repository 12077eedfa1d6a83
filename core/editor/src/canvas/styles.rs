//! The looks that the user has chosen for new cells, or copied from one.

use edgewise_model::{CellKey, Style};

use super::gestures::Figure;
use crate::Page;

const EDGE: &str = "edgeStyle=orthogonalEdgeStyle;rounded=0;orthogonalLoop=1;jettySize=auto;html=1;";

/// The keys that say how a cell looks, as against what it is and where: those of any cell, of a vertex, of an edge.
const COMMON_KEYS: &str = "strokeColor strokeWidth dashed dashPattern opacity strokeOpacity shadow sketch jiggle \
    fontColor fontFamily fontSize fontStyle textOpacity labelBorderColor";
const VERTEX_KEYS: &str = "fillColor fillOpacity fillStyle gradientColor gradientDirection swimlaneFillColor glass \
    rounded arcSize absoluteArcSize labelBackgroundColor";
const EDGE_KEYS: &str = "edgeStyle elbow curved rounded jumpStyle jumpSize startArrow startFill startSize endArrow \
    endFill endSize sourcePerimeterSpacing targetPerimeterSpacing labelBackgroundColor";

/// The keys of an edge that are mere taste. Dashes and arrowheads carry meaning.
const LINE_KEYS: &str = "strokeColor strokeWidth rounded curved sketch fontColor fontFamily fontSize";

/// A cell's style, as the source of a look.
#[derive(Debug, Clone)]
pub(super) struct Look {
    pub(super) style: Style,
    pub(super) is_edge: bool,
}

impl Look {
    /// The keys that carry over to a vertex or an edge, with their values here.
    fn entries(&self, to_edge: bool) -> impl Iterator<Item = (&'static str, Option<&str>)> {
        let own = [VERTEX_KEYS, EDGE_KEYS][usize::from(to_edge)];
        let keys = COMMON_KEYS
            .split_whitespace()
            .chain(own.split_whitespace().filter(move |_| self.is_edge == to_edge));
        keys.map(|key| (key, self.style.get(key)))
    }

    /// A style with this look wherever it says nothing itself. Bare text takes only the font.
    pub(super) fn fill_in(&self, style: Style, to_edge: bool) -> Style {
        let is_text = style.has_name("text");
        self.entries(to_edge).fold(style, |style, (key, value)| match value {
            Some(value) if style.get(key).is_none() && (!is_text || key.starts_with("font")) => {
                style.with(key, value)
            }
            _ => style,
        })
    }

    /// A style with this look in place of its own.
    pub(super) fn paint(&self, style: &Style, to_edge: bool) -> Style {
        self.entries(to_edge).fold(style.clone(), |style, (key, value)| match value {
            Some(value) => style.with(key, value),
            None => style.without(key),
        })
    }
}

#[derive(Debug, Clone, Default)]
pub(super) struct Styles {
    /// The looks for new vertices and for new edges.
    pub(super) defaults: [Option<Look>; 2],
    pub(super) copied: Option<Look>,
}

impl Styles {
    /// The style of a new edge. With no default chosen, it is drawn like an edge that its source already has.
    pub(super) fn edge(&self, page: &Page, source: Option<CellKey>) -> Style {
        if let Some(look) = &self.defaults[1] {
            return look.paint(&EDGE.into(), true);
        }
        let sibling =
            source.and_then(|source| page.model.edges(source).min()).map(|edge| &page.model[edge].style);
        let kept = LINE_KEYS
            .split(' ')
            .filter_map(|key| Some((key, sibling?.get(key).filter(|&value| value != "none")?)));
        kept.fold(EDGE.into(), |style: Style, (key, value)| style.with(key, value))
    }

    pub(super) fn figure(&self, figure: Figure) -> Style {
        self.dress(figure.style(), false)
    }

    /// A new cell's style in the default look.
    pub(super) fn dress(&self, style: Style, is_edge: bool) -> Style {
        self.defaults[usize::from(is_edge)].iter().fold(style, |style, look| look.fill_in(style, is_edge))
    }
}
