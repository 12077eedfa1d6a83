//! Editing a label in place. The editor says where and how; the webview shows the field and reports its content.

use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

use edgewise_display::{
    Color, DisplayList,
    text::{
        Align, Direction, LabelStyle, RichNode, RichTag, is_within_limits, parse_html, plain_text, to_html,
    },
};
use edgewise_model::{Cell, CellKey, Error, Geometry, Model, Style};
use edgewise_scene::{CellState, PageContext, Scene};
use kurbo::{Rect, Vec2};

use super::{
    CanvasUpdate, LabelField, PointerKind,
    camera::zoomed,
    edit::{Ability, set_key},
    gestures::Figure,
};
use crate::{Editor, Page, document::PageMut};

/// Text that is smaller than this on a touch screen, in pixels, is enlarged to the second size for editing.
const LEGIBLE: (f64, f64) = (9.0, 14.0);

pub(super) struct Session {
    number: u32,
    /// The identity of the scene that it began in.
    scene: u64,
    subject: Subject,
    /// What the field starts with, unless it keeps what was typed.
    content: Option<Vec<RichNode>>,
    /// Whether the field holds markup as text, because it is too much to show.
    is_source: bool,
    draft: Option<Vec<RichNode>>,
    /// Where text was last typed, from the field's middle.
    caret: Option<Rect>,
}

enum Subject {
    Cell(CellKey),
    /// Text that becomes a cell only if something is typed. Until then it has a scene of its own.
    New {
        bounds: Rect,
        style: Style,
        scene: Box<Scene>,
        cell: CellKey,
    },
}

fn css(color: Color) -> String {
    format!("#{:02x}{:02x}{:02x}{:02x}", color.r, color.g, color.b, color.a)
}

/// Plain text as lines with breaks between them.
fn lines(text: &str) -> Vec<RichNode> {
    let line_break = || RichNode::Element {
        tag: RichTag::Br,
        attributes: Vec::new(),
        style: Vec::new(),
        children: Vec::new(),
    };
    let mut nodes: Vec<_> =
        text.split('\n').flat_map(|line| [line_break(), RichNode::Text { text: line.into() }]).collect();
    nodes.remove(0);
    nodes
}

/// The text of content that is only lines, with no formatting.
fn unformatted(content: &[RichNode]) -> Option<String> {
    // None stands for the start or the end of a block, where a line ends.
    let (mut text, mut waiting): (String, Vec<_>) = (String::new(), content.iter().rev().map(Some).collect());
    while let Some(node) = waiting.pop() {
        match node {
            None => text.extend((!text.is_empty() && !text.ends_with('\n')).then_some('\n')),
            Some(RichNode::Text { text: more }) => text += more,
            Some(RichNode::Element { tag: RichTag::Br, .. }) => text.push('\n'),
            Some(RichNode::Element { tag: RichTag::Div, attributes, style, children })
                if attributes.is_empty() && style.is_empty() =>
            {
                waiting.extend([None].into_iter().chain(children.iter().rev().map(Some)).chain([None]));
            }
            Some(RichNode::Element { .. }) => return None,
        }
    }
    Some(text.trim_end_matches('\n').replace('\u{a0}', " "))
}

/// Whether the first letter is of a script that runs from right to left.
fn starts_from_the_right(text: &str) -> bool {
    matches!(
        text.chars().find(|letter| letter.is_alphabetic()),
        Some(
            '\u{590}'..='\u{8ff}'
            | '\u{fb1d}'..='\u{fdff}'
            | '\u{fe70}'..='\u{feff}'
            | '\u{10800}'..='\u{10fff}'
            | '\u{1e800}'..='\u{1efff}',
        )
    )
}

impl Session {
    fn state<'a>(&'a self, page: &Page<'a>) -> Option<CellState<'a>> {
        match &self.subject {
            _ if page.scene.identity() != self.scene => None,
            Subject::Cell(cell) => page.scene.state(*cell),
            Subject::New { scene, cell, .. } => scene.state(*cell),
        }
    }

    /// The box of new text, for as long as nothing has been typed into it.
    pub(super) fn blank_box(&self) -> Option<Rect> {
        match self.subject {
            Subject::New { bounds, .. } if self.draft.as_ref().is_none_or(Vec::is_empty) => Some(bounds),
            _ => None,
        }
    }

    pub(super) fn field(&self, page: &Page) -> Option<LabelField> {
        let state = self.state(page)?;
        let (area, style): (_, &LabelStyle) = (state.label_area(), state.label_style());
        let center = page.camera.to_view(area.rect.center());
        let name = |align: Align, names: [&str; 3]| names[(align.fraction() * 2.0) as usize].to_owned();
        let direction = match style.direction {
            Direction::RightToLeft => "rtl",
            Direction::LeftToRight if state.style_value("textDirection").is_some() => "ltr",
            _ => "auto",
        };
        Some(LabelField {
            session: self.number,
            center: [center.x, center.y],
            size: [area.rect.width(), area.rect.height()],
            zoom: page.camera.zoom,
            rotation: area.rotation,
            content: self.content.clone(),
            wrap: style.wrap && area.rect.width() > 0.0,
            align: name(style.align, ["left", "center", "right"]),
            vertical_align: name(style.vertical_align, ["top", "middle", "bottom"]),
            direction: direction.into(),
            font_family: style.family.to_string(),
            font_size: style.size,
            bold: style.bold,
            italic: style.italic,
            underline: style.underline,
            color: css(style.color),
            background: style.background.map(css),
        })
    }

    fn commit(self, page: &mut PageMut) -> Result<(), Error> {
        let Some(draft) = self.draft.filter(|draft| Some(draft) != self.content.as_ref()) else {
            return Ok(());
        };
        let (plain, markup) = (unformatted(&draft), to_html(&draft));
        let is_blank =
            plain_text(&markup).trim().is_empty() && !markup.contains("<img") && !markup.contains("<hr");
        let cell = match self.subject {
            Subject::Cell(cell) => cell,
            Subject::New { .. } if is_blank => return Ok(()),
            Subject::New { bounds, style, .. } => {
                let parent =
                    page.view().container_at(bounds.center(), |_| true).unwrap_or(page.view().home());
                page.add(Figure::fragment(style, bounds), Vec2::ZERO, parent)?[0]
            }
        };
        if is_blank && page.view().is_edge_label(cell) && page.model[cell].style.has_name("edgeLabel") {
            return page.remove(&[cell]);
        }
        // With no direction stated, the canvas would run the text from the left, unlike the field.
        if starts_from_the_right(&plain_text(&markup))
            && page.model[cell].style.get("textDirection").is_none()
        {
            set_key(page.model, cell, "textDirection", Some("auto"));
        }
        let label = match plain {
            _ if is_blank => String::new(),
            Some(text) if self.is_source || !page.view().flag(cell, "html", false) => text,
            Some(text) => to_html(&lines(&text.replace("  ", "\u{a0} "))),
            None => {
                set_key(page.model, cell, "html", Some("1"));
                markup
            }
        };
        page.model.set_value(cell, page.model[cell].value.with_label(&label));
        if page.view().flag(cell, "autosize", false) && page.model.is_leaf(cell) {
            page.sync();
            page.autosize(cell);
        } else if page.view().stack_of(cell).is_some() && !page.view().is_container(cell) {
            page.sync();
            page.grow_to_label(cell);
        }
        Ok(())
    }
}

impl Editor {
    pub(super) fn edit_label(&mut self, cell: CellKey) {
        self.open_label(cell, false);
    }

    pub(super) fn start_typing(&mut self) {
        let canvas = &mut self.areas.canvas;
        canvas.sent.forget_label();
        let is_busy =
            std::mem::take(&mut canvas.keys.consumed) || canvas.is_dragging() || canvas.label.is_some();
        if let Some(&cell) = self.page().selection.cells().last().filter(|_| !is_busy) {
            self.open_label(cell, true);
        }
    }

    fn open_label(&mut self, chosen: CellKey, keeps_typed: bool) {
        let cell = self.page().label_holder(chosen);
        if !self.page().allows(cell, Ability::Edit) || self.edit_in_dialog(chosen) {
            return;
        }
        // Such a label is a template for the cell's data, which typing would destroy.
        let is_template = self.page().flag(cell, "metaEdit", false);
        if cell != chosen || is_template {
            self.page_mut().selection.set([cell]);
        }
        if is_template && self.run_action("edit-data", None) {
            return;
        }
        let page = self.page();
        let (label, is_html) = (page.model[cell].value.label(), page.flag(cell, "html", false));
        let is_source = is_html && !keeps_typed && !is_within_limits(label);
        let content = (!keeps_typed).then(|| match is_html && !is_source {
            true if page.flag(cell, "nl2Br", true) => parse_html(&label.replace('\n', "<br>")),
            true => parse_html(label),
            false => lines(label),
        });
        self.begin_session(Subject::Cell(cell), content, is_source);
        self.page_mut().scene.hide_label(Some(cell));
    }

    /// Opens a field for text that is not there yet.
    pub(super) fn write_text(&mut self, bounds: Rect, style: Style) {
        let mut model = Model::new();
        let geometry = Geometry::new(bounds.x0, bounds.y0, bounds.width(), bounds.height());
        let layer = model.default_layer().unwrap_or(model.root());
        if let Ok(cell) = model.add(layer, Cell::vertex("", geometry).with_style(style.clone())) {
            let scene = Box::new(Scene::new(&model, PageContext::default()));
            self.page_mut().selection.clear();
            self.begin_session(Subject::New { bounds, style, scene, cell }, Some(Vec::new()), false);
        }
    }

    fn begin_session(&mut self, subject: Subject, content: Option<Vec<RichNode>>, is_source: bool) {
        static SESSIONS: AtomicU32 = AtomicU32::new(1);
        self.close_label(true);
        let (number, scene) = (SESSIONS.fetch_add(1, Relaxed), self.page().scene.identity());
        self.areas.canvas.label =
            Some(Session { number, scene, subject, content, is_source, draft: None, caret: None });
        self.areas.canvas.picture.invalidate();
        self.enlarge_label();
        self.scroll_to_label();
    }

    /// Nobody can place a caret with a finger in text that they cannot read.
    fn enlarge_label(&mut self) {
        let (page, canvas) = (self.page(), &self.areas.canvas);
        let Some(field) = canvas.label.as_ref().and_then(|session| session.field(&page)) else { return };
        if canvas.pointer_kind != PointerKind::Mouse && field.font_size * field.zoom < LEGIBLE.0 {
            let zoom = LEGIBLE.1 / field.font_size.max(LEGIBLE.1 / 4.0);
            self.glide_to(zoomed(page.camera, (field.center[0], field.center[1]).into(), zoom));
        }
    }

    /// Once text was typed, the label may have outgrown its box, and the caret is what must be seen.
    pub(super) fn scroll_to_label(&mut self) {
        let Some(session) = &self.areas.canvas.label else { return };
        let Some(state) = session.state(&self.page()) else { return };
        let caret = session.caret.map(|caret| caret + state.label_area().rect.center().to_vec2());
        let area = caret.or_else(|| state.label_box().map(|label| label.rect)).unwrap_or_else(|| {
            // An empty label's area may be as large as its shape, but the text will start in one place.
            let (area, style) = (state.label_area().rect, state.label_style());
            let start = Vec2::new(
                area.width() * style.align.fraction(),
                area.height() * style.vertical_align.fraction(),
            );
            Rect::from_center_size(area.origin() + start, (2.0 * style.size, 2.0 * style.size))
        });
        self.scroll_to(area.inset(10.0));
    }

    pub(super) fn follow_caret(&mut self, caret: Rect) {
        if let Some(session) = &mut self.areas.canvas.label {
            session.caret = Some(caret);
            self.scroll_to_label();
        }
    }

    pub(super) fn draft_label(&mut self, content: Vec<RichNode>) {
        if let Some(session) = &mut self.areas.canvas.label {
            session.draft = Some(content);
        }
    }

    pub(super) fn close_label(&mut self, commit: bool) {
        let Some(session) = self.areas.canvas.label.take() else { return };
        self.areas.canvas.picture.invalidate();
        self.page_mut().scene.hide_label(None);
        if commit && session.state(&self.page()).is_some() {
            self.edit_page(|page| session.commit(page));
        }
    }

    /// Passes a format on to the label field, and returns whether there is one.
    pub(super) fn format_label(&mut self, command: &str, value: Option<&str>) -> bool {
        let is_open = self.areas.canvas.label.is_some();
        if is_open {
            self.send(CanvasUpdate::FormatLabel { command: command.into(), value: value.map(Into::into) });
        }
        is_open
    }
}
