//! Cut, copy, paste and duplicate, and text and pictures that come from outside.

use std::hash::BuildHasher;

use base64::{Engine, engine::general_purpose::STANDARD};
use edgewise_display::Image;
use edgewise_model::{CellKey, Error, Fragment, Position, Value};
use kurbo::{Point, Rect, Size, Vec2};
use rustc_hash::FxBuildHasher;

use super::{any_selected, on_cells, selected};
use crate::{
    Editor, Page,
    canvas::{
        edit::{Ability, TablePlace, fragment_bounds},
        gestures::Figure,
    },
    chrome::{Severity, Text},
    document::PageMut,
    files::ShellUpdate,
};

/// The longest side of a pasted picture, in diagram units.
const PICTURE_SIZE: f64 = 520.0;
/// Pasted text that would be wider than this wraps.
const TEXT_WIDTH: f64 = 600.0;

#[derive(Default)]
pub(in crate::canvas) struct Clipboard {
    /// A hash of the text that was last copied or pasted, and the number of its copies that lie at its place.
    last: (u64, u32),
    /// Where the content that has been asked for should go.
    target: Option<Point>,
}

pub(super) fn register(editor: &mut Editor) {
    editor
        .actions
        .add_simple("copy", |editor| editor.copy(1))
        .enabled(|editor| any_selected(editor, |_, _| true));
    let cut = editor.actions.add_simple("cut", |editor| {
        editor.copy(0);
        editor.run_action("delete", None);
    });
    cut.enabled(|editor| any_selected(editor, |page, cell| page.allows(cell, Ability::Delete)));
    for (key, here) in [("paste", false), ("paste-here", true)] {
        editor.actions.add_simple(key, move |editor| {
            let canvas = &mut editor.areas.canvas;
            canvas.clipboard.target = canvas.menu_point.or(canvas.hover.point()).filter(|_| here);
            editor.send(ShellUpdate::ReadClipboard);
        });
    }
    on_cells(editor, "duplicate", |_, _| true, duplicate);
}

/// Each cell gets a twin. A table's cell gets it with its whole row.
fn duplicate(page: &mut PageMut, cells: &[CellKey]) -> Result<(), Error> {
    let view = page.view();
    let whole =
        |&cell: &CellKey| TablePlace::of(view.model, cell).and_then(|place| place.row).unwrap_or(cell);
    let cells = view.with_inner_edges(view.model.topmost(&cells.iter().map(whole).collect::<Vec<_>>()));
    let (originals, step) = (view.model.order(&cells), Vec2::splat(view.grid_size().max(10.0)));
    let copies = page.prepare(view.copy(&originals))?;
    // Each copy goes beside its original, so that in a list it is the next item.
    for (&original, &copy) in originals.iter().zip(&copies) {
        let is_pinned = page.model[original].is_vertex() && page.model[original].is_relative();
        let Some(parent) = page.model.parent(original) else { continue };
        if is_pinned {
            page.model.set_data(copy, page.model[original].clone());
        }
        page.translate(&[copy], if is_pinned { step } else { step - page.view().origin(parent).to_vec2() });
        let in_list = page.model[parent].style.get("childLayout").is_some();
        page.model.insert(parent, copy, if in_list { Position::After(original) } else { Position::Last })?;
        page.weave_in(copy);
        page.extend_parent(copy);
    }
    page.selection.set(copies);
    Ok(())
}

/// A style cannot hold a semicolon, so draw.io leaves the encoding's name out.
fn in_style(image: &Image) -> String {
    image.to_data_uri().replacen(";base64", "", 1)
}

fn shows_picture(page: &Page, cell: CellKey) -> bool {
    page.model[cell].style.get("image").is_some() && !page.is_locked(cell)
}

impl Editor {
    pub(crate) fn has_picture_selected(&self) -> bool {
        any_selected(self, shows_picture)
    }

    /// Gives the selected pictures another image, which fits into their boxes without being stretched.
    pub(crate) fn replace_picture(&mut self, image: &Image) {
        let (cells, source) = (selected(&self.page(), shows_picture), in_style(image));
        self.edit_page(|page| {
            for cell in cells {
                page.model
                    .set_style(cell, page.model[cell].style.with("image", &source).without("imageAspect"));
            }
            Ok(())
        });
    }

    fn copy(&mut self, copies_left: u32) {
        let page = self.page();
        let cells = page.with_inner_edges(page.model.topmost(page.selection.cells()));
        let text = edgewise_codec::encode_fragment(&page.copy(&cells));
        self.areas.canvas.clipboard.last = (FxBuildHasher.hash_one(&text), copies_left);
        self.send(ShellUpdate::WriteClipboard { text });
    }

    /// Where on the page pasted content goes, if that was said.
    fn paste_point(&mut self, view: Option<Point>) -> Option<Point> {
        self.interrupt();
        let asked = self.areas.canvas.clipboard.target.take();
        view.filter(|view| view.is_finite()).map(|view| self.page().camera.to_diagram(view)).or(asked)
    }

    pub(in crate::canvas) fn paste_text(&mut self, text: &str, view: Option<Point>) {
        let (at, trimmed) = (self.paste_point(view), text.trim());
        if trimmed.is_empty() {
            return;
        }
        let is_svg = trimmed.starts_with('<') && trimmed.contains("<svg");
        let picture = || match trimmed.starts_with("data:image/") {
            true => Image::from_data_uri(trimmed).ok(),
            false => is_svg.then(|| Image::from_bytes(trimmed).ok()).flatten(),
        };
        if let Ok(fragment) = edgewise_codec::decode_fragment(text) {
            self.paste_cells(fragment, FxBuildHasher.hash_one(text), at);
        } else if let Some(image) = picture() {
            self.add_picture(&image, at);
        } else {
            self.add_text(trimmed, at);
        }
    }

    /// Cells that were in view come back a step beside where they were; others come to the middle.
    fn paste_cells(&mut self, fragment: Fragment, hash: u64, at: Option<Point>) {
        let (page, bounds) = (self.documents.active().page(), fragment_bounds(&fragment));
        if at.is_some() || !bounds.overlaps(page.camera.visible()) {
            return self.insert_at(fragment, at);
        }
        let last = &mut self.areas.canvas.clipboard.last;
        let is_taken = page.scene.touching(bounds.intersect(page.camera.visible())).next().is_some();
        let steps = if last.0 == hash { last.1 } else { 1 } * u32::from(is_taken);
        *last = (hash, steps + 1);
        let by = Vec2::splat(f64::from(steps) * page.grid_size().max(10.0));
        self.edit_page(|page| page.add(fragment, by, page.view().home()));
    }

    pub(in crate::canvas) fn paste_image(&mut self, base64: &str, view: Option<Point>) {
        let at = self.paste_point(view);
        match STANDARD.decode(base64).ok().and_then(|bytes| Image::from_bytes(bytes).ok()) {
            Some(image) => self.add_picture(&image, at),
            None => self.report(Severity::Error, Text::new("error-not-a-picture")),
        }
    }

    fn add_picture(&mut self, image: &Image, at: Option<Point>) {
        let size = (image.size() * (PICTURE_SIZE / image.size().max_side()).min(1.0))
            .round()
            .max(Size::new(1.0, 1.0));
        let source = in_style(image);
        let style = format!(
            "shape=image;verticalLabelPosition=bottom;verticalAlign=top;imageAspect=0;aspect=fixed;image={source};"
        );
        self.insert_at(Figure::fragment(style.into(), size.to_rect()), at);
    }

    fn add_text(&mut self, text: &str, at: Option<Point>) {
        let is_address = ["http://", "https://"].iter().any(|scheme| text.starts_with(scheme))
            && !text.contains(char::is_whitespace);
        let style =
            self.areas.canvas.styles.dress("text;align=left;verticalAlign=top;autosize=1;".into(), false);
        let mut fragment = Figure::fragment(style, Rect::new(0.0, 0.0, 120.0, 30.0));
        let (cell, value) = (&mut fragment.cells[0].cell, Value::from(text.replace("\r\n", "\n")));
        cell.value = if is_address { value.with_attribute("link", text) } else { value };
        self.insert_at(fragment, at);
        self.edit_page(|page| {
            let Some(state) = page.selection.single().and_then(|cell| page.scene.state(cell)) else {
                return Ok(());
            };
            let (cell, from) = (state.cell(), state.bounds());
            if state.preferred_size(None).width > TEXT_WIDTH {
                page.model.set_style(
                    cell,
                    page.model[cell].style.with("whiteSpace", "wrap").with("fixedWidth", "1"),
                );
                page.resize(cell, from, from.with_size((TEXT_WIDTH, from.height())));
                page.sync();
            }
            page.autosize(cell);
            Ok(())
        });
    }
}
