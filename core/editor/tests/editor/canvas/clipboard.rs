use edgewise_editor::host::ShellUpdate;
use serde_json::json;

use super::desk::{Desk, boxes};

fn copy(desk: &mut Desk, action: &str) -> String {
    desk.run(action);
    let written = desk.shell_updates().into_iter().find_map(|update| match update {
        ShellUpdate::WriteClipboard { text } => Some(text),
        _ => None,
    });
    written.unwrap()
}

fn paste(desk: &mut Desk, text: &str) -> Vec<String> {
    let before = desk.model().snapshot();
    desk.send(json!({"type": "paste", "text": text}));
    desk.assert_one_step(&before);
    desk.selected()
}

#[test]
fn each_paste_lands_a_step_further() {
    let mut desk = Desk::with_edge("");
    desk.select(&["a", "b"]);
    let text = copy(&mut desk, "copy");
    for offset in [110, 120] {
        let pasted = paste(&mut desk, &text);
        assert_eq!(desk.bounds(&pasted[0]), [offset, offset, 120, 60]);
        assert_eq!(desk.ends(&pasted[2]), [&pasted[0], &pasted[1]]);
    }
}

#[test]
fn what_was_cut_comes_back_in_place() {
    let mut desk = Desk::with_edge("");
    desk.click((300.0, 130.0));
    let text = copy(&mut desk, "cut");
    assert!(desk.edges().is_empty());
    let pasted = paste(&mut desk, &text);
    assert_eq!(desk.route(&pasted[0]), [(220, 130), (500, 130)]);
}

#[test]
fn duplicate_selects_the_copy() {
    let mut desk = Desk::new(&boxes());
    desk.select(&["a"]);
    desk.edit("duplicate");
    assert_eq!(desk.bounds(&desk.selected()[0]), [110, 110, 120, 60]);
}

#[test]
fn pasted_text_stays_text() {
    let mut desk = Desk::new(&[]);
    let id = paste(&mut desk, "a <b>bold</b> claim").remove(0);
    assert_eq!(
        desk.editor.page().scene.state(desk.key_of(&id)).unwrap().plain_label(),
        "a <b>bold</b> claim"
    );
}

#[test]
fn a_dropped_picture_lands_at_the_pointer() {
    let mut desk = Desk::new(&[]);
    let svg = r#"<svg xmlns="http://www.w3.org/2000/svg" width="1040" height="200"><rect width="9" height="9"/></svg>"#;
    desk.send(json!({"type": "paste", "text": svg, "at": [400, 300]}));
    let id = desk.selected().remove(0);
    assert_eq!((desk.bounds(&id), desk.style(&id, "shape")), ([140, 250, 520, 100], Some("image")));
    assert!(desk.editor.page().scene.warnings().is_empty());
    desk.send(json!({"type": "pasteImage", "base64": "bm90IGEgcGljdHVyZQ=="}));
    assert_eq!(desk.children("1").len(), 1);
}
