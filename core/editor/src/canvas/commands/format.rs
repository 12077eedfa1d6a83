//! Actions on styles, labels and links.

use edgewise_model::{CellKey, Style};
use rustc_hash::FxHashMap;

use super::{SAMPLE, any_selected, is_free, on_cells, selected};
use crate::{
    Editor, Page,
    actions::bad_argument,
    canvas::{edit::Ability, styles::Look},
    document::PageMut,
};

/// Each font style with its bit in `fontStyle`, and the label field's command for it.
const FONT_STYLES: [(&str, u32, &str); 4] = [
    ("bold", 1, "bold"),
    ("italic", 2, "italic"),
    ("underline", 4, "underline"),
    ("strikethrough", 8, "strikeThrough"),
];

pub(super) fn register(editor: &mut Editor) {
    let has_free = |editor: &Editor| editor.areas.canvas.label.is_some() || any_selected(editor, is_free);
    let set_style = editor.actions.add("set-style", |editor, argument| {
        let changes = pairs(argument.ok_or_else(|| bad_argument(argument))?);
        let in_field = match changes[..] {
            [("fontColor", color)] if !color.is_empty() => editor.format_label("foreColor", Some(color)),
            _ => false,
        };
        if !in_field {
            editor.interrupt();
            editor.edit_page(|page| {
                set_keys(page, &changes);
                Ok(())
            });
        }
        Ok(())
    });
    set_style.passive().enabled(has_free).checked(|editor, argument| {
        let (page, wanted) = (editor.page(), pairs(argument.unwrap_or_default()));
        let has = |cell, (key, value): (&str, &str)| match value {
            "" => page.model[cell].style.get(key).is_none(),
            _ => page.style_value(cell, key).unwrap_or("0") == value,
        };
        all_sampled(&page, |cell| wanted.iter().all(|&pair| has(cell, pair)))
    });
    for (key, bit, command) in FONT_STYLES {
        let is_set = move |editor: &Editor| {
            all_sampled(&editor.page(), |cell| font_style(&editor.page(), cell) & bit != 0)
        };
        let action = editor.actions.add_simple(key, move |editor| {
            if !editor.format_label(command, None) {
                let bits = if is_set(editor) { 0 } else { bit };
                editor.restyle(|page, cell| {
                    page.model[cell]
                        .style
                        .with("fontStyle", &(font_style(page, cell) & !bit | bits).to_string())
                });
            }
        });
        action.passive().enabled(has_free).checked(move |editor, _| is_set(editor));
    }
    for (key, command) in [
        ("bullet-list", "insertUnorderedList"),
        ("numbered-list", "insertOrderedList"),
        ("clear-format", "removeFormat"),
    ] {
        let action = editor.actions.add_simple(key, move |editor| _ = editor.format_label(command, None));
        action.passive().enabled(|editor| editor.areas.canvas.label.is_some());
    }
    for (key, step) in [("font-larger", 1.0), ("font-smaller", -1.0)] {
        let action = editor.actions.add_simple(key, move |editor| {
            editor.restyle(|page, cell| {
                let size = page.scene.state(cell).map_or(12.0, |state| state.label_style().size);
                page.model[cell].style.with("fontSize", &(size + step).clamp(1.0, 999.0).to_string())
            });
        });
        action.enabled(has_free);
    }
    register_looks(editor);
    register_labels(editor);
}

fn register_looks(editor: &mut Editor) {
    let has_one = |editor: &Editor| !editor.page().selection.is_empty();
    let look = |editor: &Editor| {
        let cell = &editor.page().model[*editor.page().selection.cells().first()?];
        Some(Look { style: cell.style.clone(), is_edge: cell.is_edge() })
    };
    editor
        .actions
        .add_simple("copy-style", move |editor| editor.areas.canvas.styles.copied = look(editor))
        .enabled(has_one);
    let paste = editor.actions.add_simple("paste-style", |editor| {
        if let Some(look) = editor.areas.canvas.styles.copied.clone() {
            editor.restyle(|page, cell| look.paint(&page.model[cell].style, page.model[cell].is_edge()));
        }
    });
    paste.enabled(|editor| editor.areas.canvas.styles.copied.is_some() && any_selected(editor, is_free));
    let set_default = editor.actions.add_simple("set-default-style", move |editor| {
        if let Some(look) = look(editor) {
            let kind = usize::from(look.is_edge);
            editor.areas.canvas.styles.defaults[kind] = Some(look);
        }
    });
    set_default.enabled(has_one);
    let clear = editor
        .actions
        .add_simple("clear-default-style", |editor| editor.areas.canvas.styles.defaults = [None, None]);
    clear.enabled(|editor| editor.areas.canvas.styles.defaults.iter().any(Option::is_some));
}

fn register_labels(editor: &mut Editor) {
    let is_editable: super::Filter = |page, cell| page.allows(cell, Ability::Edit);
    let edit = editor.actions.add_simple("edit-label", move |editor| {
        selected(&editor.page(), is_editable).pop().into_iter().for_each(|cell| editor.edit_label(cell));
    });
    edit.enabled(move |editor| any_selected(editor, is_editable));
    on_cells(editor, "clear-label", is_editable, |page, cells| {
        cells.iter().for_each(|&cell| page.model.set_value(cell, page.model[cell].value.with_label("")));
        Ok(())
    });
    let open = editor.actions.add_simple("open-link", |editor| {
        editor.page().selection.single().into_iter().for_each(|cell| editor.open_link_of(cell));
    });
    open.enabled(|editor| {
        editor.page().selection.single().is_some_and(|cell| editor.page().link(cell).is_some())
    });
}

fn pairs(text: &str) -> Vec<(&str, &str)> {
    text.split(';').filter_map(|pair| pair.split_once('=')).collect()
}

fn all_sampled(page: &Page, test: impl Fn(CellKey) -> bool) -> bool {
    !page.selection.is_empty() && page.selection.cells().iter().take(SAMPLE).all(|&cell| test(cell))
}

fn font_style(page: &Page, cell: CellKey) -> u32 {
    page.style_value(cell, "fontStyle").and_then(|text| text.parse().ok()).unwrap_or(0)
}

/// Whether a key means anything on this kind of cell, so that a mixed selection gathers no junk.
fn suits(key: &str, is_edge: bool) -> bool {
    const EDGES_ONLY: [&str; 10] = [
        "edgeStyle",
        "elbow",
        "curved",
        "jumpStyle",
        "jumpSize",
        "startArrow",
        "startFill",
        "endArrow",
        "endFill",
        "endSize",
    ];
    const VERTICES_ONLY: [&str; 6] = ["gradientColor", "glass", "rotation", "whiteSpace", "flipH", "flipV"];
    !(if is_edge { &VERTICES_ONLY[..] } else { &EDGES_ONLY[..] }).contains(&key)
}

fn set_keys(page: &mut PageMut, changes: &[(&str, &str)]) {
    // Turning is about a whole group, not about each cell in it.
    if let [("rotation", degrees)] = *changes {
        let degrees = degrees.parse().ok().filter(|degrees: &f64| degrees.is_finite()).unwrap_or(0.0);
        for cell in page.view().selected(Ability::Rotate) {
            page.rotate(cell, degrees - page.scene.state(cell).map_or(0.0, |state| state.rotation()));
        }
        return;
    }
    restyle(page, |page, cell| {
        let data = &page.model[cell];
        let fitting = changes.iter().filter(|(key, _)| suits(key, data.is_edge()));
        fitting.fold(data.style.clone(), |style, &(key, value)| {
            if value.is_empty() { style.without(key) } else { style.with(key, value) }
        })
    });
}

/// Gives the selected cells, or for a bare group its members, the style that `change` makes from theirs.
fn restyle(page: &mut PageMut, change: impl Fn(&Page, CellKey) -> Style) {
    let view = page.view();
    let (mut waiting, mut styles) = (selected(&view, is_free), Vec::new());
    let mut known = FxHashMap::default();
    while let Some(cell) = waiting.pop() {
        if view.is_bare_group(cell) {
            waiting.extend(view.model.children(cell).filter(|&child| is_free(&view, child)));
        } else {
            let kind = (view.model[cell].style.clone(), view.model[cell].is_edge());
            styles.push((cell, known.entry(kind).or_insert_with(|| change(&view, cell)).clone()));
        }
    }
    let sized: Vec<_> =
        styles.iter().map(|&(cell, _)| cell).filter(|&cell| view.flag(cell, "autosize", false)).collect();
    styles.into_iter().for_each(|(cell, style)| page.model.set_style(cell, style));
    if !sized.is_empty() {
        page.sync();
        sized.into_iter().for_each(|cell| page.autosize(cell));
    }
}

impl Editor {
    fn restyle(&mut self, change: impl Fn(&Page, CellKey) -> Style) {
        self.interrupt();
        self.edit_page(|page| {
            restyle(page, change);
            Ok(())
        });
    }
}
