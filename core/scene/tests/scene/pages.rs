//! Backgrounds, bounds and parts of a page.

use edgewise_display::{Color, DisplayList, ItemId, Primitive};
use edgewise_model::Rect;

use crate::{Sheet, paths};

const DOT: &str = "data:image/gif;base64,R0lGODlhAQABAIAAAP8AAAAAACwAAAAAAQABAAACAkQBADs=";

fn everything(list: &dyn DisplayList) -> Vec<ItemId> {
    let mut items = Vec::new();
    list.query(Rect::new(-1e6, -1e6, 1e6, 1e6), &mut items);
    items
}

#[test]
fn the_background_lies_under_the_cells() {
    let mut sheet = Sheet::new();
    let cell = sheet.vertex("", [0, 0, 10, 10]);
    let revision = sheet.scene().revision();
    sheet.model.set_attribute("background", Some("#ff0000"));
    sheet.model.set_attribute(
        "backgroundImage",
        Some(&format!(r#"{{"src":"{DOT}","x":5,"width":"300","height":200}}"#)),
    );
    let scene = sheet.scene();
    assert_eq!((scene.background(), scene.damage_since(revision)), (Some(Color::rgb(255, 0, 0)), None));
    let items = everything(scene);
    assert_eq!(items.iter().map(|&item| scene.cell_of(item)).collect::<Vec<_>>(), [None, Some(cell)]);
    assert_eq!(scene.item_bounds(items[0]), Rect::new(5.0, 0.0, 305.0, 200.0));
    assert!(matches!(scene.item(items[0]).drawing.primitives[..], [Primitive::Image(_)]));

    sheet.model.set_attribute("backgroundImage", Some(r#"{"src":"https://example.com/plan.png"}"#));
    assert_eq!((everything(sheet.scene()).len(), sheet.scene().warnings().len()), (1, 1));
}

#[test]
fn another_page_can_be_the_background() {
    let (mut front, mut back) = (Sheet::new(), Sheet::new());
    let frame = back.vertex("", [100, 100, 50, 50]);
    front.model.set_attribute("backgroundImage", Some(r#"{"src":"data:page/id,frame"}"#));
    assert_eq!(front.scene().background_page(), Some("frame"));
    front.scene.set_background_page(back.scene());
    let item = front.scene.item(everything(&front.scene)[0]);
    assert_eq!(paths(&item)[0].path, back.paths(frame)[0].path);
}

#[test]
fn a_page_shadow_falls_from_every_cell_and_leaves_styles_alone() {
    let mut sheet = Sheet::new();
    let cell = sheet.vertex("", [0, 0, 50, 50]);
    assert_eq!(sheet.paths(cell).len(), 1);
    sheet.model.set_attribute("shadow", Some("1"));
    assert!(sheet.paths(cell).len() > 1);
    assert_eq!(sheet.state(cell).style_value("shadow"), None);
}

#[test]
fn content_bounds_are_tight_and_a_subset_has_its_own() {
    let mut sheet = Sheet::new();
    assert_eq!(sheet.scene().content_bounds(), None);
    let near = sheet.vertex("strokeWidth=4", [0, 0, 100, 50]);
    sheet.model.set_value(near, "inside");
    sheet.vertex("", [400, 300, 100, 50]);
    let scene = sheet.scene();
    assert_eq!(scene.content_bounds(), Some(Rect::new(-2.0, -2.0, 500.5, 350.5)));
    let subset = scene.subset([near]);
    assert_eq!(subset.content_bounds(), Some(Rect::new(-2.0, -2.0, 102.0, 52.0)));
    assert_eq!(everything(&subset), [scene.item_of(near).unwrap()]);
}
