//! Actions on pages. An argument names a page by its index from 0; with none, the page in view is meant.

use edgewise_codec::Page;
use edgewise_model::Model;

use crate::{
    Editor,
    actions::{bad_argument, parse},
    chrome::Text,
};

fn page_index(editor: &Editor, argument: Option<&str>) -> Result<usize, Text> {
    let index = if argument.is_some() { parse(argument)? } else { editor.document().page_index() };
    Some(index).filter(|&index| index < editor.file().pages.len()).ok_or_else(|| bad_argument(argument))
}

/// Reads `INDEX:REST`, or just `REST` for the page in view.
fn page_and_rest<'a>(editor: &Editor, argument: Option<&'a str>) -> Result<(usize, &'a str), Text> {
    let text = argument.ok_or_else(|| bad_argument(argument))?;
    let named =
        text.split_once(':').and_then(|(index, rest)| Some((page_index(editor, Some(index)).ok()?, rest)));
    Ok(named.unwrap_or((editor.document().page_index(), text)))
}

pub(super) fn register(editor: &mut Editor) {
    let has_several = |editor: &Editor| editor.file().pages.len() > 1;
    editor.actions.add_simple("add-page", |editor| {
        let pages = &editor.file().pages;
        let names = (pages.len() + 1..)
            .map(|number| editor.localize(Text::new("new-page-name").with("number", number.to_string())));
        let name = names.take(pages.len() + 1).find(|name| pages.iter().all(|page| page.name != *name));
        // A new page has the paper and the grid of the one in view.
        let mut model = Model::new();
        for (key, value) in
            editor.page().model.properties().attributes.iter().filter(|(key, _)| *key != "backgroundImage")
        {
            model.set_attribute(key, Some(value));
        }
        model.clear_history();
        let (index, page) = (pages.len(), Page::new(Page::fresh_id(), name.unwrap_or_default(), model));
        editor.document_mut().insert_page(index, page);
    });
    editor.actions.add("duplicate-page", |editor, argument| {
        let index = page_index(editor, argument)?;
        let mut copy = editor.file().pages[index].snapshot();
        (copy.id, copy.name) = (
            Page::fresh_id(),
            editor.localize(Text::new("copied-page-name").with("name", copy.name.as_str())),
        );
        editor.document_mut().insert_page(index + 1, copy);
        Ok(())
    });
    let delete = editor.actions.add("delete-page", |editor, argument| {
        page_index(editor, argument).map(|index| editor.document_mut().remove_page(index))
    });
    delete.enabled(has_several);
    editor.actions.add("rename-page", |editor, argument| {
        let (index, name) = page_and_rest(editor, argument)?;
        if !name.trim().is_empty() {
            editor.document_mut().rename_page(index, name.trim());
        }
        Ok(())
    });
    let reorder = editor.actions.add("move-page", |editor, argument| {
        let (from, to) = page_and_rest(editor, argument)?;
        let to = match to {
            "left" => from.saturating_sub(1),
            "right" => from + 1,
            index => parse(Some(index))?,
        };
        editor.document_mut().move_page(from, to);
        Ok(())
    });
    reorder.enabled(has_several);
    let show = editor.actions.add("show-page", |editor, argument| {
        page_index(editor, argument).map(|index| editor.document_mut().show_page(index))
    });
    show.checked(|editor, argument| {
        page_index(editor, argument).is_ok_and(|index| index == editor.document().page_index())
    });
    for (key, forward) in [("next-page", true), ("previous-page", false)] {
        let step = editor.actions.add_simple(key, move |editor| {
            let (document, count) = (editor.document().page_index(), editor.file().pages.len());
            editor.document_mut().show_page((document + if forward { 1 } else { count - 1 }) % count);
        });
        step.enabled(has_several);
    }
}
