//! Puts the libraries that a diagram is drawn with at the top of the palette.

use edgewise_display::DisplayList;
use edgewise_model::Style;
use rustc_hash::FxHashSet;

use super::covers;
use crate::{Editor, chrome::publish::changed};

/// So many cells tell what kind of diagram it is.
const SAMPLE: usize = 2000;

/// A shape's or a picture's place among the libraries, such as `aws4/lambda` or `img/azure2/compute/Disks.svg`.
fn place(style: &Style) -> Option<String> {
    let stencil = || Some(style.get("shape")?.strip_prefix("mxgraph.")?.replace('.', "/"));
    stencil().or_else(|| Some(format!("img/{}", style.get("image")?.strip_prefix("img/lib/")?)))
}

/// Looks at a page when it comes into view. A section stays from then on, so that the palette does not jump about.
pub(super) fn note(editor: &mut Editor) {
    if !changed(editor, "palette-used", editor.page().scene.identity()) {
        return;
    }
    let (model, chrome) = (editor.documents.active().page().model, &mut editor.areas.chrome);
    let places: FxHashSet<_> =
        model.cells().take(SAMPLE).filter_map(|cell| place(&model[cell].style)).collect();
    for section in chrome.config.description().listed("palette", "section") {
        let names = section.attributes.get("stencils").filter(|_| section.flag("optional"));
        if names.is_some_and(|names| places.iter().any(|place| covers(names, place))) {
            chrome.palette.revision += u64::from(chrome.palette.used.insert(section.key().into()));
        }
    }
}
