//! How edges are painted.

use edgewise_display::{Color, DisplayList, Paint};
use edgewise_model::Rect;
use kurbo::{PathEl, Shape};

use crate::{Sheet, whole};

fn count(sheet: &mut Sheet, edge: edgewise_model::CellKey, wanted: fn(&PathEl) -> bool) -> usize {
    sheet.paths(edge)[0].path.elements().iter().filter(|element| wanted(element)).count()
}

#[test]
fn the_line_stops_inside_its_arrowhead() {
    let mut sheet = Sheet::new();
    let edge = sheet.line("endArrow=block;endSize=9;strokeColor=red;dashed=1", &[(0, 0), (100, 0)]);
    let [line, head] = &sheet.paths(edge)[..] else { panic!("a line and a head") };
    assert_eq!(line.path.bounding_box().round(), Rect::new(0.0, 0.0, 89.0, 0.0));
    assert_eq!(head.path.bounding_box().round(), Rect::new(89.0, -5.0, 99.0, 5.0));
    assert_eq!(head.fill, Some(Paint::Solid(Color::rgb(255, 0, 0))));
    assert!(head.stroke.as_ref().unwrap().0.dash_pattern.is_empty());

    sheet.model.set_style(edge, "endArrow=none;startArrow=diamond;startFill=0");
    let head = &sheet.paths(edge)[1];
    assert!(head.fill.is_none() && head.path.bounding_box().x1 < 10.0);
}

#[test]
fn bends_are_sharp_rounded_or_curved() {
    let mut sheet = Sheet::new();
    let edge = sheet.line("", &[(0, 0), (100, 0), (100, 100)]);
    for (style, covered, missed) in [
        ("rounded=0", (100, 0), (75, 25)),
        ("rounded=1", (97, 3), (103, -3)),
        ("curved=1", (75, 25), (97, 3)),
    ] {
        sheet.model.set_style(edge, format!("endArrow=none;{style}"));
        let mut is_hit = |point| sheet.scene().hits(crate::points(&[point])[0], 1.0).count() == 1;
        assert!(is_hit(covered) && !is_hit(missed), "{style}");
    }
    sheet.model.set_style(edge, "rounded=1;arcSize=40");
    assert!(
        sheet.paths(edge)[0]
            .path
            .elements()
            .contains(&PathEl::QuadTo((100.0, 0.0).into(), (100.0, 20.0).into()))
    );
}

#[test]
fn a_curve_that_doubles_back_has_a_point_at_its_tip() {
    let mut sheet = Sheet::new();
    let edge = sheet.line("curved=1;endArrow=none", &[(0, 0), (100, 0), (0, 0)]);
    let ends: Vec<_> =
        sheet.paths(edge)[0].path.iter().filter_map(|element| element.end_point()).map(whole).collect();
    assert_eq!(ends, [(0, 0), (50, 0), (0, 0)]);
}

#[test]
fn an_edge_jumps_over_earlier_edges_only() {
    let mut sheet = Sheet::new();
    let below = sheet.line("", &[(30, -50), (30, 50)]);
    sheet.line("noJump=1", &[(50, -50), (50, 50)]);
    let jumper = sheet.line("jumpStyle=arc;jumpSize=10", &[(0, 0), (100, 0)]);
    let above = sheet.line("", &[(70, -50), (70, 50)]);
    let arcs = |sheet: &mut Sheet| count(sheet, jumper, |element| matches!(element, PathEl::CurveTo(..)));
    assert_eq!(arcs(&mut sheet), 1);
    assert_eq!(whole(sheet.paths(jumper)[0].path.bounding_box().origin()), (0, -5));

    sheet.model.to_back(&[above]);
    assert_eq!(arcs(&mut sheet), 2);
    sheet.model.remove(below).unwrap();
    assert_eq!(arcs(&mut sheet), 1);
    sheet.model.set_style(jumper, "jumpStyle=gap");
    assert_eq!(count(&mut sheet, jumper, |element| matches!(element, PathEl::MoveTo(_))), 2);
}

#[test]
fn wide_edges_have_their_widths() {
    let mut sheet = Sheet::new();
    for (style, height, closed) in [
        ("shape=link;width=8", 8.0, 0),
        ("shape=flexArrow", 31.0, 1),
        ("shape=flexArrow;endArrow=none", 10.0, 1),
        ("arrow", 30.0, 1),
    ] {
        let edge = sheet.line(style, &[(0, 0), (100, 0)]);
        assert_eq!(sheet.paths(edge)[0].path.bounding_box().height(), height, "{style}");
        assert_eq!(count(&mut sheet, edge, |element| *element == PathEl::ClosePath), closed, "{style}");
    }
}

#[test]
fn filled_edges_and_wires_have_two_colours() {
    let mut sheet = Sheet::new();
    for (shape, inner_width) in [("filledEdge", 4.0), ("wire", 6.0)] {
        let edge = sheet
            .line(&format!("shape={shape};strokeWidth=6;fillColor=red;endArrow=none"), &[(0, 0), (100, 0)]);
        let strokes: Vec<_> = sheet
            .paths(edge)
            .into_iter()
            .filter_map(|part| part.stroke)
            .map(|(line, color)| (line.width, color))
            .collect();
        assert_eq!(strokes, [(6.0, Color::BLACK), (inner_width, Color::rgb(255, 0, 0))]);
    }
}

#[test]
fn a_query_skips_the_empty_corners_of_a_long_edge() {
    let mut sheet = Sheet::new();
    sheet.line("", &[(0, 0), (5000, 5000)]);
    let mut found = |x: f64, y: f64| {
        let mut items = Vec::new();
        sheet.scene().query(Rect::new(x, y, x + 256.0, y + 256.0), &mut items);
        items.len()
    };
    assert_eq!((found(2000.0, 2000.0), found(4000.0, 100.0)), (1, 0));
}
