//! Block boxes: their widths, their heights, and the collapsing of their margins.

use super::{
    Block, Content, Fragment, Margin, Room, Widths, decoration::crop, flex, marker, paint_box, rect,
};
use crate::Color;
use crate::text::{
    Piece,
    css::{BOTTOM, Border, Display, LEFT, Length, RIGHT, Style, TOP, TextAlign},
};

/// The side and the colour of the frame that stands for a picture which is not to be had.
const PLACEHOLDER_SIZE: f32 = 16.0;
const PLACEHOLDER_COLOR: Color = Color::rgb(192, 192, 192);

impl Block {
    /// What it asks of its container, margins included.
    pub(in crate::text) fn widths(&self) -> Widths {
        let own = &self.style.own;
        let insets = own.insets(0.0);
        let outside = insets[LEFT] + insets[RIGHT] + own.margin[LEFT].of(0.0) + own.margin[RIGHT].of(0.0);
        self.content_widths().map(|natural| self.content_width(natural, None, None) + outside)
    }

    pub(super) fn content_widths(&self) -> Widths {
        *self.content_widths.get_or_init(|| match &self.content {
            Content::Blocks(blocks) => (blocks.iter().map(Self::widths))
                .fold(Widths::default(), |a, b| Widths { min: a.min.max(b.min), max: a.max.max(b.max) }),
            Content::Flex(items) => flex::widths(items, self.style.own.flex),
            Content::Paragraph(paragraph) => paragraph.widths(),
            Content::Table(table) => table.widths(&self.style),
            Content::Image(image) => {
                let width = image.as_ref().map_or(PLACEHOLDER_SIZE, |image| image.size().width as f32);
                Widths { min: width, max: width }
            }
        })
    }

    /// A stated size as that of the content box. `near` is the top or the right side.
    pub(super) fn stated(&self, length: Option<Length>, container: Option<f32>, near: usize) -> Option<f32> {
        let own = &self.style.own;
        let size = length?.definite(container)?;
        let insets = if own.sizes_border_box { own.insets(0.0) } else { [0.0; 4] };
        Some((size - insets[near] - insets[near + 2]).max(0.0))
    }

    /// The width of the content box, given what it would be if the style said nothing.
    fn content_width(&self, automatic: f32, width: Option<f32>, height: Option<f32>) -> f32 {
        let own = &self.style.own;
        let from_height = || Some(self.stated(own.height, height, TOP)? * self.aspect()?);
        let wanted = self.stated(own.width, width, RIGHT).or_else(from_height).unwrap_or(automatic);
        let least = if let Content::Table(_) = self.content { self.content_widths().min } else { 0.0 };
        (wanted.min(self.stated(own.max_width, width, RIGHT).unwrap_or(f32::INFINITY)))
            .max(self.stated(own.min_width, width, RIGHT).unwrap_or(0.0))
            .max(least)
    }

    fn aspect(&self) -> Option<f32> {
        let Content::Image(image) = &self.content else { return None };
        let Some(image) = image else { return Some(1.0) };
        Some((image.size().width / image.size().height) as f32).filter(|aspect| aspect.is_normal())
    }

    /// Whether it fills its container's width, and lets its children's margins through.
    fn is_plain(&self) -> bool {
        matches!(self.style.own.display, Display::Block | Display::ListItem)
            && self.style.own.float.is_none()
            && !matches!(self.content, Content::Table(_) | Content::Image(_))
    }

    /// Its border box.
    pub(in crate::text) fn lay_out(&self, room: Room) -> Fragment {
        let own = &self.style.own;
        let (insets, margins) = (own.insets(room.width), own.margin.map(|margin| margin.of(room.width)));
        let available = room.width - insets[LEFT] - insets[RIGHT] - margins[LEFT] - margins[RIGHT];
        let automatic = if self.is_plain() { available } else { self.content_widths().fit(available) };
        let width = self.content_width(automatic, Some(room.width), room.height);
        let height = self.stated(own.height, room.height, TOP);
        let least = self.stated(own.min_height, room.height, TOP).unwrap_or(0.0);

        let porous = self.is_plain() && !own.clips;
        let open = [
            porous && insets[TOP] == 0.0,
            porous && insets[BOTTOM] == 0.0 && height.is_none() && least == 0.0,
        ];
        let mut content = self.lay_out_content(Room { width, height }, open);
        if let Some(ordinal) = self.ordinal {
            marker::add(&self.style, ordinal, insets, &mut content);
        }
        let height = height.filter(|_| !matches!(self.content, Content::Table(_))).unwrap_or(content.height);
        let height =
            height.min(self.stated(own.max_height, room.height, TOP).unwrap_or(f32::INFINITY)).max(least);
        if own.clips {
            crop(
                &mut content.pieces,
                rect(
                    -insets[LEFT],
                    -insets[TOP],
                    insets[LEFT] + width + insets[RIGHT],
                    insets[TOP] + height + insets[BOTTOM],
                ),
            );
        }
        let mut fragment = Fragment {
            width: insets[LEFT] + width + insets[RIGHT],
            height: insets[TOP] + height + insets[BOTTOM],
            margins: [
                Margin::of(margins[TOP]).join(content.margins[0]),
                Margin::of(margins[BOTTOM]).join(content.margins[1]),
            ],
            ..Fragment::default()
        };
        paint_box(&self.style, rect(0.0, 0.0, fragment.width, fragment.height), &mut fragment.pieces);
        fragment.place(content, insets[LEFT], insets[TOP]);
        fragment
    }

    /// Its margin box.
    pub(super) fn lay_out_apart(&self, room: Room) -> Fragment {
        let inner = self.lay_out(room);
        let [left, right] = [LEFT, RIGHT].map(|side| self.style.own.margin[side].of(room.width));
        let [top, bottom] = inner.margins.map(Margin::length);
        let (width, height) = (left + inner.width + right, top + inner.height + bottom);
        let mut outer = Fragment { width, height, ..Fragment::default() };
        outer.place(inner, left, top);
        outer
    }

    /// Its content box. `open` tells whether margins pass through its top and its bottom.
    pub(super) fn lay_out_content(&self, room: Room, open: [bool; 2]) -> Fragment {
        match &self.content {
            Content::Blocks(blocks) => stack(blocks, &self.style, room, open),
            Content::Flex(items) => flex::lay_out(items, self.style.own.flex, room),
            Content::Paragraph(paragraph) => paragraph.lay_out(room),
            Content::Table(table) => table.lay_out(&self.style, room),
            Content::Image(image) => {
                let height =
                    room.height.unwrap_or_else(|| self.aspect().map_or(0.0, |aspect| room.width / aspect));
                let (rect, opacity) = (rect(0.0, 0.0, room.width, height), self.style.opacity.into());
                let mut pieces = Vec::new();
                match image {
                    Some(image) if self.style.visible => {
                        pieces.push(Piece::Image { image: image.clone(), rect, opacity })
                    }
                    _ => {
                        let mut frame = self.style.inherited(Display::Block);
                        frame.own.border = [Border::thin(PLACEHOLDER_COLOR); 4];
                        paint_box(&frame, rect, &mut pieces);
                    }
                }
                Fragment { width: room.width, height, pieces, ..Fragment::default() }
            }
        }
    }

    /// Where its border box starts in a container.
    fn left(&self, width: f32, container: &Style, room: Room) -> f32 {
        let margin = self.style.own.margin;
        let left = margin[LEFT].of(room.width);
        let spare = room.width - width - left - margin[RIGHT].of(room.width);
        let share = match (margin[LEFT] == Length::Auto, margin[RIGHT] == Length::Auto, container.align) {
            _ if spare < 0.0 => f32::from(container.is_right_to_left()),
            (true, true, _) => 0.5,
            (true, false, _) => 1.0,
            (false, true, _) => 0.0,
            (.., TextAlign::Center) if container.aligns_blocks => 0.5,
            (.., TextAlign::Right) if container.aligns_blocks => 1.0,
            _ => f32::from(container.is_right_to_left()),
        };
        left + spare * share
    }
}

fn stack(blocks: &[Block], style: &Style, room: Room, open: [bool; 2]) -> Fragment {
    let mut stack = Fragment { width: room.width, ..Fragment::default() };
    let mut pending = Margin::default();
    let mut at_open_top = open[0];
    for block in blocks {
        let child = block.lay_out(room);
        let [above, below] = child.margins;
        pending = pending.join(above);
        let is_empty = child.height == 0.0 && child.baselines.is_none() && block.is_plain();
        let top = stack.height + if at_open_top { 0.0 } else { pending.length() };
        if is_empty {
            pending = pending.join(below);
        } else {
            if std::mem::take(&mut at_open_top) {
                stack.margins[0] = pending;
            }
            stack.height = top + child.height;
            pending = below;
        }
        let left = block.left(child.width, style, room);
        stack.place(child, left, top);
    }
    if at_open_top {
        stack.margins[0] = pending;
    } else if open[1] {
        stack.margins[1] = pending;
    } else {
        stack.height += pending.length();
    }
    stack.height = stack.height.max(0.0);
    stack
}
