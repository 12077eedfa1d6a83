//! What is at a point or in a rectangle.

use edgewise_model::{CellKey, Geometry, Point, Rect};
use edgewise_scene::Part;

use crate::Sheet;

fn hits(sheet: &mut Sheet, x: f64, y: f64) -> Vec<(CellKey, Part)> {
    sheet.scene().hits(Point::new(x, y), 3.0).map(|hit| (hit.cell, hit.part)).collect()
}

#[test]
fn hits_follow_the_outline_and_come_topmost_first() {
    let mut sheet = Sheet::new();
    let square = sheet.vertex("", [0, 0, 100, 100]);
    let disc = sheet.vertex("ellipse", [0, 0, 100, 100]);
    let bar = sheet.vertex("rotation=90", [200, 45, 100, 10]);
    assert_eq!(hits(&mut sheet, 50.0, 50.0), [(disc, Part::Shape), (square, Part::Shape)]);
    assert_eq!(hits(&mut sheet, 5.0, 5.0), [(square, Part::Shape)]);
    assert_eq!(hits(&mut sheet, 250.0, 5.0), [(bar, Part::Shape)]);
    assert_eq!(hits(&mut sheet, 205.0, 50.0), []);
}

#[test]
fn an_unfilled_shape_yields_to_what_shows_through_it() {
    let mut sheet = Sheet::new();
    let small = sheet.vertex("", [20, 20, 20, 20]);
    let frame = sheet.vertex("fillColor=none", [0, 0, 100, 100]);
    assert_eq!(hits(&mut sheet, 30.0, 30.0), [(frame, Part::Interior), (small, Part::Shape)]);
    assert_eq!(hits(&mut sheet, 70.0, 70.0), [(frame, Part::Shape)]);

    sheet.model.set_style(frame, "fillColor=none;pointerEvents=0");
    assert_eq!(hits(&mut sheet, 70.0, 70.0), [(frame, Part::Interior)]);
    assert_eq!(hits(&mut sheet, 102.0, 70.0), [(frame, Part::Shape)]);
}

#[test]
fn a_swimlane_is_held_by_its_title() {
    let mut sheet = Sheet::new();
    let lane = sheet.vertex("swimlane", [0, 0, 200, 200]);
    assert_eq!(hits(&mut sheet, 20.0, 10.0), [(lane, Part::Shape)]);
    assert_eq!(hits(&mut sheet, 100.0, 100.0), [(lane, Part::Interior)]);
}

#[test]
fn labels_are_hit_outside_their_cells() {
    let mut sheet = Sheet::new();
    let icon = sheet.vertex("verticalLabelPosition=bottom;verticalAlign=top", [0, 0, 40, 40]);
    sheet.model.set_value(icon, "A rather long name");
    let edge = sheet.line("", &[(200, 0), (1200, 1000)]);
    sheet.model.set_value(edge, "far from the line");
    sheet.model.update_geometry(edge, |geometry| geometry.set_offset(Some((300.0, -300.0).into())));
    assert_eq!(hits(&mut sheet, -15.0, 54.0), [(icon, Part::Label)]);
    assert_eq!(hits(&mut sheet, 1000.0, 200.0), [(edge, Part::Label)]);
    assert_eq!(hits(&mut sheet, 302.0, 100.0), [(edge, Part::Shape)]);
    assert_eq!(hits(&mut sheet, 310.0, 100.0), []);
}

#[test]
fn rectangles_find_what_they_hold_or_touch() {
    let mut sheet = Sheet::new();
    let group = sheet.vertex("group", [0, 0, 200, 200]);
    let inner = sheet.child(group, "", Geometry::new(10.0, 10.0, 20.0, 20.0));
    sheet.line("", &[(0, 200), (200, 0)]);
    let area = Rect::new(5.0, 5.0, 50.0, 50.0);
    let scene = sheet.scene();
    assert_eq!(scene.within(area).map(|state| state.cell()).collect::<Vec<_>>(), [inner]);
    assert_eq!(scene.touching(area).map(|state| state.cell()).collect::<Vec<_>>(), [group, inner]);
    let everything = Rect::new(0.0, 0.0, 200.0, 200.0);
    assert_eq!((scene.touching(everything).count(), scene.shapes_touching(everything).len()), (3, 2));
}
