//! Where labels go and what they say.

use std::time::{Duration, UNIX_EPOCH};

use edgewise_display::DisplayList;
use edgewise_model::{Element, Geometry, Point, Value, Vec2};
use edgewise_scene::PageContext;

use crate::{Sheet, whole};

/// The anchor and the rotation of the label of a box at 0,0 of 120 by 60.
fn anchor(style: &str) -> ((i32, i32), f64) {
    let mut sheet = Sheet::new();
    let cell = sheet.vertex(style, [0, 0, 120, 60]);
    sheet.model.set_value(cell, "text");
    let label = sheet.item(cell).label.unwrap();
    (whole(label.placement().anchor), label.placement().rotation)
}

#[test]
fn a_vertex_label_is_aligned_spaced_and_turned() {
    assert_eq!(anchor(""), ((60, 30), 0.0));
    assert_eq!(anchor("align=left;verticalAlign=top"), ((2, 7), 0.0));
    assert_eq!(anchor("align=right;verticalAlign=bottom;spacing=4;spacingRight=10"), ((106, 55), 0.0));
    assert_eq!(anchor("align=left;verticalAlign=top;overflow=fill"), ((0, 0), 0.0));
    assert_eq!(
        anchor("labelPosition=right;align=left;verticalLabelPosition=top;verticalAlign=bottom"),
        ((122, -3), 0.0)
    );
    assert_eq!(anchor("align=left;rotation=90"), ((60, -28), 90.0));
    assert_eq!(anchor("horizontal=0;align=left;verticalAlign=top"), ((7, 58), -90.0));
    assert_eq!(anchor("swimlane;startSize=20"), ((60, 10), 0.0));
    assert_eq!(anchor("swimlane;startSize=20;horizontal=0"), ((10, 30), -90.0));
}

#[test]
fn edge_labels_keep_their_place_along_the_route() {
    let mut sheet = Sheet::new();
    let edge = sheet.line("", &[(0, 0), (100, 0), (100, 300)]);
    let label = sheet.child(edge, "edgeLabel", Geometry::relative(-0.75, 10.0, 0.0, 0.0));
    assert_eq!(sheet.state(edge).label_area().rect.center(), Point::new(100.0, 100.0));
    assert_eq!(sheet.state(label).bounds().origin(), Point::new(50.0, -10.0));

    for point in [Point::new(120.0, 250.0), Point::new(-30.0, 7.0)] {
        let state = sheet.state(edge);
        assert!(state.point_at(state.position_of(point)).distance(point) < 1e-9);
    }
    assert_eq!(sheet.state(edge).position_of(Point::new(120.0, 200.0)).along, 0.5);
}

#[test]
fn a_label_on_a_loop_with_no_waypoints_can_be_moved() {
    let mut sheet = Sheet::new();
    let vertex = sheet.vertex("", [0, 0, 80, 40]);
    // The second has no length at all, so only an offset can place its label.
    for style in ["", "exitX=1;exitY=0;entryX=1;entryY=0"] {
        let edge = sheet.edge(style, vertex, vertex);
        let position = sheet.state(edge).position_of(Point::new(150.0, -25.0));
        sheet.model.update_geometry(edge, |geometry| {
            (geometry.x, geometry.y) = (position.along, position.across);
            geometry.set_offset(Some(position.offset));
        });
        assert_eq!(whole(sheet.state(edge).label_area().rect.center()), (150, -25));
    }
}

#[test]
fn placeholders_come_from_the_cell_its_ancestors_and_the_page() {
    let mut sheet = Sheet::new();
    let mut context = PageContext::new("Plan", 2, 3);
    context.set_file("plans/site.drawio".as_ref(), Some(r#"{"owner": "Ops"}"#));
    context.now = UNIX_EPOCH + Duration::from_secs(1_709_219_045);
    sheet.scene.set_context(&sheet.model, context.clone());
    let group = sheet.vertex("", [0, 0, 90, 90]);
    sheet.model.set_value(group, Element::new("object").with("zone", "north"));
    let cell = sheet.child(group, "", Geometry::new(0.0, 0.0, 30.0, 20.0));
    let object = Value::from(Element::new("object").with("placeholders", "1").with("name", "Gate"));
    for (label, shown) in [
        ("%name% in %zone% of %owner%", "Gate in north of Ops"),
        ("%page% %pagenumber%/%pagecount% %filename%", "Plan 2/3 site.drawio"),
        ("50% of %unknown% is %%name%, 100%", "50% of %unknown% is %name%, 100%"),
        ("%date% %time%", "2/29/2024 3:04:05 PM"),
        (
            "%date{dddd 'the' dS, mmm yy}% %date{isoDateTime}%",
            "Thursday the 29th, Feb 24 2024-02-29T15:04:05",
        ),
        ("%pagenumber%", "2"),
    ] {
        sheet.model.set_value(cell, object.with_label(label));
        assert_eq!(sheet.state(cell).label(), shown);
    }
    context.number = 1;
    sheet.scene.set_context(&sheet.model, context);
    assert_eq!(sheet.state(cell).label(), "1");
    sheet.model.set_value(cell, object.with_attribute("placeholder", "zone"));
    assert_eq!(sheet.state(cell).label(), "north");
    sheet.model.set_value(cell, "%page%");
    assert_eq!(sheet.state(cell).label(), "%page%");
}

#[test]
fn labels_are_laid_out_only_when_drawn_and_then_kept_through_a_move() {
    let mut sheet = Sheet::new();
    let cell = sheet.vertex("html=1", [0, 0, 80, 40]);
    sheet.model.set_value(cell, "<b>bold</b> &amp; plain");
    assert_eq!(sheet.state(cell).plain_label(), "bold & plain");
    assert!(sheet.item(cell).label.unwrap().laid_out().is_none());
    assert!(sheet.state(cell).label_box().is_some());
    sheet.model.update_geometry(cell, |geometry| geometry.translate(Vec2::new(500.0, 0.0)));
    assert!(sheet.item(cell).label.unwrap().laid_out().is_some());
}

#[test]
fn text_is_set_on_whole_units_wherever_its_cell_is() {
    let mut sheet = Sheet::new();
    let cell = sheet.child(sheet.layer, "html=1", Geometry::new(10.25, 20.75, 80.0, 40.0));
    sheet.model.set_value(cell, "text");
    let item = sheet.item(cell);
    let layout = item.label.as_ref().unwrap().layout();
    let baseline = layout.transform * Point::new(0.0, layout.runs().next().unwrap().glyphs[0].y.into());
    assert_eq!((baseline.y + item.origin.y).fract(), 0.0);
    assert_eq!(sheet.paths(cell)[0].path.control_box(), sheet.state(cell).bounds());
}

#[test]
fn the_label_being_edited_can_be_left_out() {
    let mut sheet = Sheet::new();
    let cell = sheet.vertex("", [0, 0, 80, 40]);
    sheet.model.set_value(cell, "text");
    let revision = sheet.scene().revision();
    sheet.scene.hide_label(Some(cell));
    assert!(sheet.item(cell).label.is_none());
    assert_eq!(sheet.scene().damage_since(revision).unwrap().len(), 1);
    sheet.scene.hide_label(None);
    assert!(sheet.item(cell).label.is_some());
}

#[test]
fn the_preferred_size_holds_the_label() {
    let mut sheet = Sheet::new();
    let cell = sheet.vertex("whiteSpace=wrap", [0, 0, 500, 500]);
    sheet.model.set_value(cell, "several words that can wrap");
    let text = sheet.state(cell).label_box().unwrap().rect.size();
    let (free, narrow) =
        (sheet.state(cell).preferred_size(None), sheet.state(cell).preferred_size(Some(70.0)));
    assert!((text.width..text.width + 16.0).contains(&free.width), "{free} for {text}");
    assert!(narrow.width == 70.0 && narrow.height > 2.0 * text.height);
}

#[test]
fn a_picture_that_a_label_cannot_show_is_named_in_a_warning() {
    let warnings = |style, address: &str| {
        let mut sheet = Sheet::new();
        let cell = sheet.vertex(style, [0, 0, 120, 60]);
        sheet.model.set_value(cell, format!("<p><b><IMG src='{address}'></b></p>"));
        sheet.scene().warnings().iter().map(ToString::to_string).collect::<Vec<_>>().concat()
    };
    let remote = "https://a.invalid/b.png";
    assert!(warnings("html=1", remote).contains("https://a.invalid/b.png is on the network"));
    assert!(warnings("html=1", "img/gone.png").contains("img/gone.png is not available"));
    assert!(warnings("html=1", "data:image/png;base64,AAAA").contains("cannot be read"));
    assert_eq!(warnings("", remote), "");
    assert_eq!(warnings("html=1", "https://app.diagrams.net/img/clipart/Gear_128x128.png"), "");
}
