//! Closing and quitting, neither of which drops work without asking.

use super::{ShellUpdate, Then, save, watch};
use crate::{
    Editor,
    actions::parse,
    chrome::{Prompt, Text},
    document::{DocumentId, OpenDocument},
};

pub(super) fn register(editor: &mut Editor) {
    editor.actions.add("close", |editor, argument| {
        let id = if argument.is_some() { parse(argument)? } else { editor.document().id };
        close(editor, id, Box::new(|_| {}));
        Ok(())
    });
    editor.actions.add_simple("quit", quit);
}

fn quit(editor: &mut Editor) {
    editor.interrupt();
    editor.settle();
    let links = &editor.areas.files.links;
    let is_saving = |id| links.get(&id).is_some_and(|link| link.saving.is_some());
    let unsettled = editor.documents.iter().find(|document| document.is_dirty() || is_saving(document.id));
    match unsettled.map(|document| document.id) {
        Some(id) => close(editor, id, Box::new(quit)),
        None => {
            editor.areas.files.links.values_mut().for_each(super::link::Link::discard_journal);
            editor.send(ShellUpdate::Quit);
        }
    }
}

/// `then` runs only if the document was closed.
pub(super) fn close(editor: &mut Editor, id: DocumentId, then: Then) {
    editor.interrupt();
    editor.settle();
    let Some(dirty) = editor.documents.get(id).map(OpenDocument::is_dirty) else { return then(editor) };
    if let Some(waiting) = &mut editor.link(id).saving {
        return waiting.push(Box::new(move |editor| close(editor, id, then)));
    }
    if !dirty {
        forget(editor, id);
        return then(editor);
    }
    if std::mem::replace(&mut editor.link(id).asking, true) {
        return;
    }
    editor.documents.activate(id);
    let prompt = Prompt::new(Text::new("unsaved-title").with("name", editor.document_name(id)))
        .text("unsaved-text")
        .danger("discard", "unsaved-discard")
        .cancel()
        .accept("unsaved-save");
    editor.ask(prompt, move |editor, answer| {
        editor.link(id).asking = false;
        if answer.accepted() {
            save::save(editor, id, Box::new(move |editor| close(editor, id, then)));
        } else if answer.button() == Some("discard") {
            forget(editor, id);
            then(editor);
        }
    });
}

pub(super) fn forget(editor: &mut Editor, id: DocumentId) {
    if let Some(mut link) = editor.areas.files.links.remove(&id) {
        link.discard_journal();
    }
    editor.documents.close(id);
    editor.dismiss_banners_about(id);
    watch::refresh(editor);
}
