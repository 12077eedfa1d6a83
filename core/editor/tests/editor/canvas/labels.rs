use edgewise_editor::host::{CanvasUpdate, LabelField, ShellUpdate};
use serde_json::{Value, json};

use super::desk::{Desk, boxes, vertex};

fn field(desk: &mut Desk) -> Option<Box<LabelField>> {
    let answer = desk.updates().into_iter().find_map(|update| match update {
        CanvasUpdate::LabelField { field } => Some(field),
        _ => None,
    });
    answer.expect("news of the label field")
}

fn text(text: &str) -> Value {
    json!({"kind": "text", "text": text})
}

fn element(tag: &str, children: &[Value]) -> Value {
    json!({"kind": "element", "tag": tag, "attributes": [], "style": [], "children": children})
}

fn write(desk: &mut Desk, content: &[Value]) {
    desk.send(json!({"type": "labelInput", "content": content}));
}

fn done(desk: &mut Desk, commit: bool) {
    desk.send(json!({"type": "labelDone", "commit": commit}));
}

#[test]
fn a_double_click_opens_a_field_over_the_label() {
    let mut desk = Desk::new(&boxes());
    desk.double_click((160.0, 130.0));
    let field = field(&mut desk).unwrap();
    assert_eq!(
        (field.center, serde_json::to_value(field.content).unwrap()),
        ([160.0, 130.0], json!([text("a")]))
    );
    write(&mut desk, &[text("dropped")]);
    done(&mut desk, false);
    assert!(!desk.model().can_undo());
}

#[test]
fn what_is_typed_stays_text() {
    for (style, stored) in [("html=1;", "&lt;b&gt;x<br>y"), ("", "<b>x\ny")] {
        let mut desk = Desk::new(&[vertex("v", "1", [100, 100, 120, 60], style)]);
        desk.select(&["v"]);
        desk.send(json!({"type": "startTyping"}));
        assert_eq!(field(&mut desk).unwrap().content, None);
        write(&mut desk, &[text("<b>x"), element("div", &[text("y")])]);
        done(&mut desk, true);
        assert_eq!((desk.cell("v").value.label(), desk.cell("v").style.as_str()), (stored, style));
    }
}

#[test]
fn formatting_turns_a_plain_label_into_markup() {
    let mut desk = Desk::new(&[vertex("v", "1", [100, 100, 120, 60], "")]);
    desk.double_click((160.0, 130.0));
    desk.run("bold");
    assert!(desk.updates().contains(&CanvasUpdate::FormatLabel { command: "bold".into(), value: None }));
    write(&mut desk, &[element("b", &[text("1 < 2")])]);
    done(&mut desk, true);
    assert_eq!((desk.cell("v").value.label(), desk.style("v", "html")), ("<b>1 &lt; 2</b>", Some("1")));
}

#[test]
fn any_other_action_commits_the_label_as_a_step_of_its_own() {
    let mut desk = Desk::new(&boxes());
    desk.double_click((160.0, 130.0));
    write(&mut desk, &[text("kept")]);
    desk.run("to-front");
    desk.run("undo");
    assert_eq!((field(&mut desk), desk.cell("a").value.label()), (None, "kept"));
}

#[test]
fn text_on_the_paper_exists_only_once_something_is_typed() {
    let mut desk = Desk::new(&[]);
    desk.double_click((300.0, 300.0));
    done(&mut desk, true);
    assert!(!desk.model().can_undo());
    let before = desk.model().snapshot();
    desk.double_click((300.0, 300.0));
    write(&mut desk, &[text("A note that is longer than its box")]);
    done(&mut desk, true);
    desk.assert_one_step(&before);
    assert!(desk.bounds(&desk.selected()[0])[2] > 150);
}

#[test]
fn the_label_stays_clear_of_the_keyboard() {
    let mut desk = Desk::new(&boxes());
    desk.double_click((560.0, 430.0));
    desk.send(json!({"type": "keyboard", "height": 450}));
    desk.wait(500);
    assert!(field(&mut desk).unwrap().center[1] < 330.0);
    desk.send(json!({"type": "caret", "bounds": [0, 200, 1, 14]}));
    desk.wait(500);
    assert!(field(&mut desk).unwrap().center[1] + 214.0 < 350.0, "the text has grown");
}

#[test]
fn an_empty_label_under_a_tall_shape_is_edited_where_it_is() {
    let cell = vertex("v", "1", [100, 100, 120, 600], "verticalLabelPosition=bottom;verticalAlign=top;");
    let mut desk = Desk::new(&[cell.replace(r#"value="v""#, "")]);
    desk.double_click((160.0, 130.0));
    desk.wait(500);
    assert!(field(&mut desk).is_some() && desk.editor.page().camera.origin.y == 0.0);
}

#[test]
fn the_field_and_then_the_label_run_as_the_text_does_unless_the_style_says_how() {
    for (style, typed, direction, stored) in [
        ("", "1. مرحبا!", "auto", Some("auto")),
        ("", "Hello שלום", "auto", None),
        ("textDirection=ltr;", "مرحبا!", "ltr", Some("ltr")),
        ("textDirection=rtl;", "Hello", "rtl", Some("rtl")),
    ] {
        let mut desk = Desk::new(&[vertex("v", "1", [100, 100, 120, 60], style)]);
        desk.double_click((160.0, 130.0));
        assert_eq!(field(&mut desk).unwrap().direction, direction);
        write(&mut desk, &[text(typed)]);
        done(&mut desk, true);
        assert_eq!(desk.style("v", "textDirection"), stored);
    }
}

fn linked(link: &str) -> Desk {
    let cell = vertex("v", "1", [100, 100, 120, 60], "").replace(r#"id="v" value="v""#, "");
    Desk::new(&[format!(
        r#"<UserObject id="v" label="v" tooltip="&lt;b&gt;Tip&lt;/b&gt;" link="{link}">{cell}</UserObject>"#
    )])
}

#[test]
fn a_tooltip_comes_after_a_rest_as_plain_text() {
    let mut desk = linked("");
    let tip = CanvasUpdate::Tooltip { text: Some("Tip".into()), x: 160.0, y: 130.0 };
    desk.hover((160.0, 130.0));
    assert!(!desk.updates().contains(&tip));
    assert!(!desk.wait(600));
    assert!(desk.updates().contains(&tip));
}

#[test]
fn only_web_and_mail_links_open() {
    for (link, opens) in
        [("https://example.com/", true), ("file:///notes.txt", false), ("javascript:x", false)]
    {
        let mut desk = linked(link);
        desk.select(&["v"]);
        desk.click((85.0, 175.0));
        assert_eq!(
            desk.shell_updates().contains(&ShellUpdate::OpenLink { url: link.into() }),
            opens,
            "{link}"
        );
    }
}

#[test]
fn a_label_that_is_a_template_is_edited_as_data() {
    let mut desk = Desk::new(&[vertex("v", "1", [100, 100, 120, 60], "metaEdit=1;")]);
    desk.double_click((160.0, 130.0));
    assert_eq!(desk.editor.prompts().len(), 1);
    write(&mut desk, &[text("lost")]);
    done(&mut desk, true);
    assert_eq!(desk.cell("v").value.label(), "v");
}
