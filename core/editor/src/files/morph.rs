//! Turning an open document into another, as an edit that undo takes back.

use edgewise_codec::{Document, morph};

use crate::{
    Editor,
    chrome::Severity,
    document::{DocumentId, OpenDocument},
};

impl Editor {
    /// Pages are matched by id, and the page in view stays in view. Returns whether it worked.
    pub(super) fn morph_document(&mut self, id: DocumentId, target: &Document) -> bool {
        self.interrupt();
        self.settle();
        let outcome = self.documents.get_mut(id).map(|document| morph_pages(document, target));
        self.settle();
        if let Some(Err(error)) = &outcome {
            self.report(Severity::Error, error.clone());
        }
        outcome == Some(Ok(()))
    }
}

fn morph_pages(document: &mut OpenDocument, target: &Document) -> Result<(), edgewise_model::Error> {
    let shown = document.file.pages[document.page_index()].id.clone();
    for (index, page) in target.pages.iter().enumerate() {
        match document.file.page_index(&page.id) {
            Some(found) => {
                document.move_page(found, index);
                document.rename_page(index, &page.name);
                morph(&mut document.file.pages[index].model, &page.model)?;
            }
            None => document.insert_page(index, page.snapshot()),
        }
    }
    for surplus in (target.pages.len()..document.file.pages.len()).rev() {
        document.remove_page(surplus);
    }
    document.show_page(document.file.page_index(&shown).unwrap_or_default());
    Ok(())
}

/// Makes the next save start from `file`'s text, so that it changes only the lines that differ from it.
pub(super) fn rebase_text(document: &mut Document, file: &Document) {
    let mut pages = std::mem::take(&mut document.pages);
    for page in &mut pages {
        if let Some(twin) = file.page_index(&page.id).map(|index| &file.pages[index]) {
            let name = std::mem::take(&mut page.name);
            *page = twin.with_model(std::mem::take(&mut page.model));
            page.name = name;
        }
    }
    *document = file.with_pages(pages);
}
