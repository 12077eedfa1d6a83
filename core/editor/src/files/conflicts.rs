//! Letting the user choose a side where an outside change and their own cannot both hold.

use std::collections::HashMap;

use edgewise_codec::{Conflict, ConflictKind, Document, Merged, Side, merge_with};

use super::compare::cell_name;
use crate::{
    Editor,
    chrome::{Answer, Choice, Field, Prompt, Text},
    document::DocumentId,
};

/// The rest share one choice, so that the dialog stays usable.
const MOST_LISTED: usize = 40;

struct Pending {
    id: DocumentId,
    /// Base, ours and theirs.
    versions: [Document; 3],
    /// What the document became, with no side chosen.
    merged: Merged,
}

fn banner(id: DocumentId, merge: u32) -> String {
    format!("conflicts-{id}-{merge}")
}

/// For when the choices would be about content that is gone.
pub(super) fn dismiss_all(editor: &mut Editor, id: DocumentId) {
    for merge in 1..=editor.link(id).conflicted_merges {
        editor.dismiss_banner(&banner(id, merge));
    }
}

pub(super) fn offer(editor: &mut Editor, id: DocumentId, versions: [Document; 3], merged: Merged) {
    let title = Text::new("conflicts-banner").with("count", merged.conflicts.len());
    let prompt = Prompt::new(title.with("name", editor.document_name(id)))
        .about(id)
        .text("conflicts-detail")
        .button("ours", "conflicts-keep-mine")
        .button("theirs", "conflicts-take-theirs")
        .accept("conflicts-choose");
    let pending = Pending { id, versions, merged };
    editor.link(id).conflicted_merges += 1;
    let banner = banner(id, editor.link(id).conflicted_merges);
    editor.banner(&banner, prompt, move |editor, answer| match answer.button().and_then(side) {
        Some(side) => settle(editor, &pending, &|_| Some(side)),
        None if answer.accepted() => ask_each(editor, pending),
        None => {}
    });
}

fn side(value: &str) -> Option<Side> {
    [Side::Ours, Side::Theirs].into_iter().find(|side| side.to_string() == value)
}

fn ask_each(editor: &mut Editor, pending: Pending) {
    let conflicts = &pending.merged.conflicts;
    let listed = conflicts.iter().take(MOST_LISTED).enumerate();
    let mut prompt = Prompt::new("conflicts-title").fields(
        listed.map(|(index, conflict)| field(&index.to_string(), conflict, &pending.merged.document)),
    );
    if conflicts.len() > MOST_LISTED {
        let label = Text::new("conflicts-more").with("count", conflicts.len() - MOST_LISTED);
        let sides =
            [Choice::new("ours", "conflicts-keep-mine"), Choice::new("theirs", "conflicts-take-theirs")];
        prompt = prompt.field(Field::choice(&MOST_LISTED.to_string(), label, sides));
    }
    editor.ask(prompt.cancel().accept("conflicts-apply"), move |editor, answer: Answer| {
        if !answer.accepted() {
            return offer(editor, pending.id, pending.versions, pending.merged);
        }
        let chosen = |(index, conflict): (usize, _)| {
            Some((conflict, side(answer.text(&index.min(MOST_LISTED).to_string()))?))
        };
        let choices: HashMap<&Conflict, Side> =
            pending.merged.conflicts.iter().enumerate().filter_map(chosen).collect();
        settle(editor, &pending, &|conflict| choices.get(conflict).copied());
    });
}

fn field(name: &str, conflict: &Conflict, document: &Document) -> Field {
    let model = document.page_index(&conflict.page).map(|index| &document.pages[index].model);
    let subject = match (&conflict.cell, model) {
        (Some(id), Some(model)) => cell_name(model, id),
        (cell, _) => cell.clone().unwrap_or_else(|| conflict.page_name.clone()),
    };
    let value = |value: &Option<String>| match value {
        Some(value) => Text::literal(value.chars().take(60).collect::<String>()),
        None => Text::new("conflict-absent"),
    };
    let mut label = Text::literal(&subject);
    let ([mine, theirs], initial) = match &conflict.kind {
        ConflictKind::BothChanged { field, ours, theirs, .. } => {
            label = Text::new("conflict-of-field").with("subject", subject).with("field", field.to_string());
            ([value(ours), value(theirs)], "ours")
        }
        ConflictKind::DeletedAndChanged { deleted_by, .. }
        | ConflictKind::EndDeleted { deleted_by, .. }
        | ConflictKind::ParentDeleted { deleted_by, .. } => match deleted_by {
            Side::Ours => (["conflict-deleted", "conflict-kept"].map(Text::new), "theirs"),
            Side::Theirs => (["conflict-kept", "conflict-deleted"].map(Text::new), "ours"),
        },
        ConflictKind::BothAdded => (["conflict-my-version", "conflict-their-version"].map(Text::new), "both"),
        _ => (["conflict-my-version", "conflict-their-version"].map(Text::new), "ours"),
    };
    let sides = [
        Choice::new("ours", Text::new("conflict-mine").with("value", mine)),
        Choice::new("theirs", Text::new("conflict-theirs").with("value", theirs)),
    ];
    let both = (initial == "both").then(|| Choice::new("both", "conflict-both"));
    Field::list(name, label, sides.into_iter().chain(both)).value(initial)
}

fn settle(editor: &mut Editor, pending: &Pending, choose: &dyn Fn(&Conflict) -> Option<Side>) {
    editor.interrupt();
    let Some(current) = editor.documents.get(pending.id) else { return };
    let [base, ours, theirs] = &pending.versions;
    let chosen = merge_with(base, ours, theirs, choose).document;
    // The user may have gone on editing, so only what the choices change is carried over.
    let result =
        merge_with(&pending.merged.document, &current.file, &chosen, &|_| Some(Side::Theirs)).document;
    editor.morph_document(pending.id, &result);
}
