//! Where vertices are, and which cells are shown.

use std::sync::Arc;

use edgewise_display::DisplayList;
use edgewise_model::{Cell, End, Geometry, Rect, Vec2};
use edgewise_scene::{PageContext, Scene, Warning};
use edgewise_shapes::{Painter, Registry, path};

use crate::{Sheet, whole};

#[test]
fn children_are_placed_from_their_parent() {
    let mut sheet = Sheet::new();
    let group = sheet.vertex("group", [100, 50, 200, 100]);
    let inner = sheet.child(group, "", Geometry::new(10.0, 20.0, 30.0, 40.0));
    let mut geometry = Geometry::relative(1.0, 0.5, 10.0, 10.0);
    geometry.set_offset(Some(Vec2::new(-5.0, -5.0)));
    let badge = sheet.child(group, "", geometry);
    assert_eq!(sheet.state(inner).bounds(), Rect::new(110.0, 70.0, 140.0, 110.0));
    assert_eq!(sheet.state(badge).bounds(), Rect::new(295.0, 95.0, 305.0, 105.0));

    sheet.model.set_style(group, "group;rotation=90");
    assert_eq!(whole(sheet.state(badge).bounds().center()), (200, 200), "a relative child turns");
    assert_eq!(sheet.state(inner).bounds().origin(), (110.0, 70.0).into(), "an absolute one does not");
}

#[test]
fn an_edge_goes_to_the_collapsed_group_that_hides_its_terminal() {
    let mut sheet = Sheet::new();
    let outer = sheet.vertex("", [0, 0, 100, 100]);
    let inner = sheet.child(outer, "", Geometry::new(10.0, 10.0, 50.0, 50.0));
    let leaf = sheet.child(inner, "", Geometry::new(10.0, 10.0, 20.0, 20.0));
    let far = sheet.vertex("", [300, 0, 100, 100]);
    let edge = sheet.edge("", leaf, far);
    sheet.model.set_collapsed(inner, true);
    assert_eq!(sheet.state(edge).terminal(End::Source), Some(inner));
    sheet.model.set_collapsed(outer, true);
    assert_eq!(sheet.route(edge), [(100, 50), (300, 50)]);
    assert!(sheet.scene().state(inner).is_none());
}

#[test]
fn hiding_a_layer_hides_the_edges_that_reach_into_it() {
    let mut sheet = Sheet::new();
    let notes = sheet.model.add(sheet.model.root(), Cell::default()).unwrap();
    let note = sheet.child(notes, "", Geometry::new(200.0, 0.0, 50.0, 50.0));
    let vertex = sheet.vertex("", [0, 0, 50, 50]);
    let edge = sheet.edge("", vertex, note);
    let shown = |sheet: &mut Sheet| sheet.scene().states().map(|state| state.cell()).collect::<Vec<_>>();
    sheet.model.set_visible(notes, false);
    assert_eq!(shown(&mut sheet), [vertex]);

    sheet.scene.set_visibility(&sheet.model, notes, Some(true));
    assert_eq!(shown(&mut sheet), [vertex, edge, note]);
    sheet.scene.set_visibility(&sheet.model, notes, None);
    assert_eq!(shown(&mut sheet), [vertex]);
}

#[test]
fn equal_shapes_share_a_drawing() {
    let mut sheet = Sheet::new();
    let [a, b, c] =
        [[0, 0, 80, 40], [200, 7, 80, 40], [0, 100, 90, 40]].map(|bounds| sheet.vertex("ellipse", bounds));
    assert!(Arc::ptr_eq(&sheet.item(a).drawing, &sheet.item(b).drawing));
    assert!(!Arc::ptr_eq(&sheet.item(a).drawing, &sheet.item(c).drawing));
}

#[test]
fn an_inherited_colour_follows_each_parent() {
    let mut sheet = Sheet::new();
    let [red, blue] =
        ["strokeColor=red", "strokeColor=blue"].map(|style| sheet.vertex(style, [0, 0, 90, 90]));
    let [in_red, in_blue] = [red, blue]
        .map(|parent| sheet.child(parent, "strokeColor=inherit", Geometry::new(0.0, 0.0, 9.0, 9.0)));
    assert_eq!(sheet.state(in_red).style_value("strokeColor"), Some("red"));
    sheet.model.set_style(blue, "strokeColor=green");
    assert_eq!(sheet.state(in_blue).style_value("strokeColor"), Some("green"));
}

#[test]
fn a_missing_shape_is_named_until_it_is_registered_or_gone() {
    let mut sheet = Sheet::new();
    let cell = sheet.vertex("shape=pennant", [0, 0, 80, 40]);
    assert_eq!(sheet.scene().warnings(), [Warning::absent_shape("pennant")]);

    let shapes = Registry::new();
    shapes.register("pennant", |painter: &mut Painter| painter.shape(path![M 0, 0, 80, 20, 0, 40; Z]));
    let scene = Scene::with_shapes(&sheet.model, PageContext::default(), shapes);
    assert_eq!(scene.warnings(), []);
    assert_eq!(scene.item(scene.item_of(cell).unwrap()).drawing.primitives.len(), 1);

    sheet.model.remove(cell).unwrap();
    assert_eq!(sheet.scene().warnings(), []);
}

#[test]
fn an_edge_fixed_to_a_connection_point_ends_there() {
    for style in
        ["", "ellipse;rotation=30", "triangle;direction=north;flipV=1", "shape=cylinder3;direction=south"]
    {
        let mut sheet = Sheet::new();
        let (vertex, far) = (sheet.vertex(style, [0, 0, 120, 60]), sheet.vertex("", [400, 0, 10, 10]));
        let pins = sheet.state(vertex).connection_points();
        assert!(!pins.is_empty());
        for pin in pins {
            let ((x, y), (dx, dy)) = (pin.fraction.into(), pin.offset.into());
            let perimeter = u8::from(pin.on_perimeter);
            let edge = sheet.edge(
                &format!("exitX={x};exitY={y};exitDx={dx};exitDy={dy};exitPerimeter={perimeter}"),
                vertex,
                far,
            );
            assert_eq!(sheet.state(edge).points()[0], pin.position, "{style}");
        }
    }
}
