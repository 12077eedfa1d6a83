//! Which links may be exported, and where on a page they lie.

use std::sync::Arc;

use edgewise_display::Mark;
use kurbo::{Affine, Point, Rect, Vec2};

use crate::{Page, bounds::painted_bounds};

const SAFE_SCHEMES: [&str; 5] = ["http", "https", "mailto", "tel", "ftp"];
/// How far beside a line a click still counts, in diagram units.
const LINE_REACH: f64 = 4.0;

pub(crate) enum Target<'a> {
    /// An address with a safe scheme, or a relative one.
    Address(&'a str),
    /// The page with this id.
    Page(&'a str),
}

impl<'a> Target<'a> {
    /// None for a link that could run code or reach the reader's files.
    pub(crate) fn parse(link: &'a str) -> Option<Self> {
        let link = link.trim();
        if let Some(id) = link.strip_prefix("data:page/id,") {
            return (!id.is_empty()).then_some(Self::Page(id));
        }
        // Browsers skip control characters inside a scheme. Two slashes name a file share when opened from disk.
        let names_share = link.bytes().take_while(|byte| b"/\\".contains(byte)).count() > 1;
        if link.is_empty() || link.contains(char::is_control) || names_share {
            return None;
        }
        let scheme = link.split(['/', '?', '#']).next()?.split_once(':');
        let safe =
            scheme.is_none_or(|(scheme, _)| SAFE_SCHEMES.iter().any(|it| it.eq_ignore_ascii_case(scheme)));
        safe.then_some(Self::Address(link))
    }
}

/// A clickable area.
pub(crate) struct Hotspot {
    /// In pixels: bottom left, bottom right, top right, top left.
    pub(crate) corners: [Point; 4],
    pub(crate) link: Arc<str>,
    /// The text of the label that it belongs to.
    pub(crate) text: String,
}

/// The page's links, the topmost last.
pub(crate) fn hotspots(page: &Page) -> Vec<Hotspot> {
    let view = page.transform();
    let mut hotspots = Vec::new();
    for id in page.items() {
        let item = page.list.item(id);
        let mut add = |corners: [Point; 4], link: &Arc<str>| {
            if enclosing(corners).overlaps(page.region) {
                let text =
                    item.label.as_ref().map(|label| label.plain_text().to_string()).unwrap_or_default();
                hotspots.push(Hotspot {
                    corners: corners.map(|point| view * point),
                    link: link.clone(),
                    text,
                });
            }
        };
        let placed = Affine::translate(item.origin.to_vec2());
        let layout = item.label.as_ref().map(|label| label.layout());
        if let Some(link) = &item.link {
            if let Mark::Line { points, .. } = page.list.mark(id) {
                for pair in points.windows(2).filter(|pair| pair[0] != pair[1]) {
                    add(around_line(pair[0], pair[1]), link);
                }
                if let Some(layout) = layout {
                    add(corners(layout.frame).map(|point| placed * layout.transform * point), link);
                }
            } else if let Some(bounds) = painted_bounds(&item) {
                add(corners(bounds), link);
            }
        }
        for (area, link) in layout.into_iter().flat_map(|layout| layout.links()) {
            add(corners(area).map(|point| placed * point), link);
        }
    }
    hotspots
}

fn enclosing([a, b, c, d]: [Point; 4]) -> Rect {
    Rect::from_points(a, b).union_pt(c).union_pt(d)
}

fn corners(rect: Rect) -> [Point; 4] {
    [(rect.x0, rect.y1), (rect.x1, rect.y1), (rect.x1, rect.y0), (rect.x0, rect.y0)].map(Point::from)
}

fn around_line(from: Point, to: Point) -> [Point; 4] {
    let along = (to - from).normalize() * LINE_REACH;
    let aside = Vec2::new(-along.y, along.x);
    [from + aside, to + aside, to - aside, from - aside]
}

#[cfg(test)]
mod tests {
    use super::Target;

    #[test]
    fn only_harmless_links_pass() {
        for link in [
            "https://example.org/a?b=c:d",
            "MAILTO:a@example.org",
            "notes/a:b.html",
            "#top",
            "data:page/id,7",
        ] {
            assert!(Target::parse(link).is_some(), "{link}");
        }
        let refused = [
            "javascript:a()",
            " JavaScript:a()",
            "java\tscript:a()",
            "data:text/html,a",
            "file:///a",
            r"\\a\b",
            "//a",
            "",
        ];
        for link in refused {
            assert!(Target::parse(link).is_none(), "{link}");
        }
    }
}
