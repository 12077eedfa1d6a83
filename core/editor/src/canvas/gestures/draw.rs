//! Drawing a shape from corner to corner.

use edgewise_model::{Cell, CellKey, Error, Fragment, Geometry, Style};
use kurbo::{Point, Rect, Size, Vec2};

use super::{Gesture, Pointer, Stage, renew};
use crate::{Editor, Page, canvas::painter::Painter, document::PageMut};

/// The shapes that have a tool and a key of their own.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(in crate::canvas) enum Figure {
    Rectangle,
    Ellipse,
    Rhombus,
    Note,
    Text,
}

impl Figure {
    pub(in crate::canvas) const ALL: [Self; 5] =
        [Self::Rectangle, Self::Ellipse, Self::Rhombus, Self::Note, Self::Text];

    pub(in crate::canvas) fn name(self) -> &'static str {
        ["rectangle", "ellipse", "rhombus", "note", "text"][self as usize]
    }

    pub(in crate::canvas) fn style(self) -> Style {
        Style::new(match self {
            Self::Rectangle => "rounded=0;whiteSpace=wrap;html=1;",
            Self::Ellipse => "ellipse;whiteSpace=wrap;html=1;",
            Self::Rhombus => "rhombus;whiteSpace=wrap;html=1;",
            Self::Note => "shape=note;size=16;whiteSpace=wrap;html=1;fillColor=#fff2cc;strokeColor=#d6b656;",
            Self::Text => "text;html=1;align=center;verticalAlign=middle;autosize=1;",
        })
    }

    pub(in crate::canvas) fn size(self) -> Size {
        [(120.0, 60.0), (120.0, 80.0), (80.0, 80.0), (120.0, 120.0), (60.0, 30.0)][self as usize].into()
    }

    pub(in crate::canvas) fn fragment(style: Style, bounds: Rect) -> Fragment {
        let mut fragment = Fragment::default();
        let geometry = Geometry::new(bounds.x0, bounds.y0, bounds.width(), bounds.height());
        fragment.push(Cell::vertex("", geometry).with_style(style), None);
        fragment
    }
}

pub(in crate::canvas) struct Draw {
    figure: Figure,
    style: Style,
    start: Point,
    bounds: Rect,
    parent: CellKey,
    cell: Option<CellKey>,
}

impl Draw {
    pub(in crate::canvas) fn new(page: &Page, figure: Figure, style: Style, pointer: &Pointer) -> Self {
        let start = page.snap_point(pointer.at, pointer.snaps());
        let parent = page.container_at(pointer.at, |_| true).unwrap_or(page.home());
        Self { figure, style, start, bounds: Rect::from_points(start, start), parent, cell: None }
    }
}

impl Gesture for Draw {
    fn aim(&mut self, page: &mut PageMut, pointer: &Pointer) -> bool {
        let mut diagonal = page.view().snap_point(pointer.at, pointer.snaps()) - self.start;
        if pointer.keys.shift {
            let side = diagonal.x.abs().max(diagonal.y.abs());
            diagonal = Vec2::new(side.copysign(diagonal.x), side.copysign(diagonal.y));
        }
        let bounds = Rect::from_points(self.start, self.start + diagonal);
        renew(&mut self.bounds, bounds.with_size(bounds.size().max(Size::new(10.0, 10.0))))
    }

    fn apply(&mut self, page: &mut PageMut, _stage: Stage) -> Result<(), Error> {
        if self.figure == Figure::Text {
            return Ok(());
        }
        let cell = *self.cell.get_or_insert_with(|| {
            page.model.create(Cell::vertex("", Geometry::default()).with_style(self.style.clone()))
        });
        page.model.update_geometry(cell, |geometry| geometry.set_bounds(self.bounds));
        page.place(&[cell], Vec2::ZERO, self.parent)?;
        page.selection.set([cell]);
        Ok(())
    }

    fn finish(&mut self, editor: &mut Editor) {
        editor.put_tool_down();
        if self.figure == Figure::Text {
            editor.write_text(self.bounds, self.style.without("autosize").with("whiteSpace", "wrap"));
        }
    }

    fn click(&mut self, editor: &mut Editor, pointer: &Pointer) {
        editor.put_tool_down();
        editor.add_figure(self.figure, pointer.at);
    }

    fn paint(&self, _page: &Page, painter: &mut Painter) {
        if self.figure == Figure::Text {
            painter.ghost_box(self.bounds);
        }
        painter.caption(self.bounds, &format!("{:.0} × {:.0}", self.bounds.width(), self.bounds.height()));
    }
}
