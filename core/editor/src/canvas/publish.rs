//! Tells the webview what changed on the canvas.

use super::{CanvasUpdate, camera::to_view};
use crate::{Editor, area::Sent};

#[derive(Default)]
pub(super) struct Published {
    cursor: Sent<CanvasUpdate>,
    label: Sent<CanvasUpdate>,
    tooltip: Sent<CanvasUpdate>,
    selection_box: Sent<CanvasUpdate>,
    picker: Sent<CanvasUpdate>,
    /// The revision of the selection that was last described.
    announced: u64,
}

impl Published {
    /// Makes the next answer about the label field go out even if it is the same.
    pub(super) fn forget_label(&mut self) {
        self.label = Sent::default();
    }
}

pub(super) fn publish(editor: &mut Editor) {
    let offered = editor.offered_box();
    editor.areas.canvas.offer.take_if(|_| offered.is_none());
    let (page, canvas) = (editor.documents.active().page(), &mut editor.areas.canvas);
    let at_rest = canvas.moving_gesture().is_none();
    let show = editor.areas.presenting.show.as_ref();
    let cursor = CanvasUpdate::Cursor { cursor: show.map_or(canvas.cursor(), |show| show.cursor()).into() };
    let field = canvas.label.as_ref().and_then(|session| session.field(&page)).map(Box::new);
    let tooltip = show.map_or(canvas.hover.tooltip(), |show| show.tooltip()).filter(|_| field.is_none());
    let (x, y) = tooltip.map(|(_, view)| view.into()).unwrap_or_default();
    let tooltip = CanvasUpdate::Tooltip { text: tooltip.map(|(text, _)| text.into()), x, y };
    let bounds = page.focus.selection_bounds.filter(|_| at_rest && field.is_none() && show.is_none());
    let [bounds, offered] = [bounds, offered].map(|bounds| {
        let bounds = to_view(&page.camera, bounds?).round();
        Some([bounds.x0, bounds.y0, bounds.width(), bounds.height()])
    });

    let sent = &mut canvas.sent;
    let updates = [
        sent.cursor.changed(cursor),
        sent.label.changed(CanvasUpdate::LabelField { field }),
        sent.tooltip.changed(tooltip),
        sent.selection_box.changed(CanvasUpdate::SelectionBox { bounds }),
        sent.picker.changed(CanvasUpdate::ShapePicker { bounds: offered }),
    ];
    let revision = page.selection.revision();
    let announces = at_rest && std::mem::replace(&mut sent.announced, revision) != revision;
    updates.into_iter().flatten().for_each(|update| editor.send(update));
    if announces {
        editor.announce(&editor.describe_selection());
    }
}
