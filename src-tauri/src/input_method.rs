//! Keeps GTK's input method from taking Ctrl+Shift+U, which is draw.io's shortcut for Ungroup.
//!
//! The page's focus rests in an editable element, so that a label's first keystroke reaches the input method. There,
//! GTK would start to read a code point, and the page would never learn which key was pressed.

use gtk::{gdk::ModifierType, glib::Propagation, prelude::*};
use tauri::WebviewWindow;

const PRESS: &str = "document.activeElement.dispatchEvent(
    new KeyboardEvent('keydown', { key: 'U', ctrlKey: true, shiftKey: true, bubbles: true, cancelable: true }))";

pub(crate) fn keep_shortcut(window: &WebviewWindow) -> tauri::Result<()> {
    let page = window.clone();
    window.with_webview(move |webview| {
        webview.inner().connect_key_press_event(move |_, event| {
            let is_taken = event.state().contains(ModifierType::CONTROL_MASK | ModifierType::SHIFT_MASK)
                && matches!(event.keyval().to_unicode(), Some('u' | 'U'));
            if is_taken && page.eval(PRESS).is_ok() { Propagation::Stop } else { Propagation::Proceed }
        });
    })
}
