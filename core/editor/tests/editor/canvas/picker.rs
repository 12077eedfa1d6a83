use edgewise_editor::host::CanvasUpdate;
use serde_json::json;

use super::desk::{Desk, vertex};

const ARROW: (f64, f64) = (242.0, 130.0);

fn start() -> Desk {
    let mut desk =
        Desk::new(&[vertex("a", "1", [100, 100, 120, 60], "rounded=1;arcSize=50;fillColor=#00ff00;")]);
    desk.hover((160.0, 130.0));
    desk
}

/// The box that the picker was last put beside.
fn picker(desk: &mut Desk) -> Option<[f64; 4]> {
    let news = desk.updates().into_iter().rev().find_map(|update| match update {
        CanvasUpdate::ShapePicker { bounds } => Some(bounds),
        _ => None,
    });
    news.expect("news of the picker")
}

#[test]
fn the_next_shape_is_swapped_within_the_step_that_added_it() {
    for path in [&[ARROW][..], &[ARROW, (280.0, 130.0)]] {
        let mut desk = start();
        let before = desk.model().snapshot();
        desk.sweep(path);
        assert_eq!(picker(&mut desk), Some([280.0, 100.0, 120.0, 60.0]));
        desk.run("pick-shape rhombus");
        let next = desk.selected().remove(0);
        assert!(desk.cell(&next).style.has_name("rhombus"));
        assert_eq!([desk.style(&next, "fillColor"), desk.style(&next, "rounded")], [Some("#00ff00"), None]);
        assert_eq!((desk.bounds(&next), picker(&mut desk)), ([280, 90, 80, 80], None));
        desk.assert_one_step(&before);
    }
}

#[test]
fn going_on_with_anything_else_ends_the_offer() {
    let ways: [fn(&mut Desk); 5] = [
        |desk| desk.key("Escape"),
        |desk| desk.key("ArrowDown"),
        |desk| desk.click((340.0, 130.0)),
        |desk| desk.send(json!({"type": "startTyping"})),
        |desk| desk.run("undo"),
    ];
    for go_on in ways {
        let mut desk = start();
        desk.click(ARROW);
        go_on(&mut desk);
        assert_eq!(picker(&mut desk), None);
        let before = desk.model().snapshot();
        desk.run("pick-shape ellipse");
        assert_eq!(desk.model(), &before);
    }
}

#[test]
fn a_double_click_on_the_paper_offers_shapes_until_text_is_typed() {
    let mut desk = start();
    desk.double_click((500.0, 400.0));
    assert!(picker(&mut desk).is_some());
    desk.edit("pick-shape cylinder");
    let added = desk.children("1").remove(1);
    assert_eq!((desk.style(&added, "shape"), desk.bounds(&added)[2]), (Some("cylinder3"), 60));
    desk.double_click((700.0, 400.0));
    desk.send(json!({"type": "labelInput", "content": [{"kind": "text", "text": "x"}]}));
    assert_eq!(picker(&mut desk), None);
}
