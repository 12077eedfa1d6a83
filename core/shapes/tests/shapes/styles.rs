use edgewise_display::Color;
use edgewise_shapes::{ResolvedStyle, Surroundings};

use crate::RED;

fn vertex(style: &str) -> ResolvedStyle {
    ResolvedStyle::vertex(&style.into())
}

#[test]
fn vertices_and_edges_have_their_own_defaults() {
    let (vertex, edge) = (vertex(""), ResolvedStyle::edge(&"".into()));
    assert_eq!((vertex.pen().fill, vertex.pen().stroke), (Some(Color::WHITE), Some(Color::BLACK)));
    assert_eq!((vertex.number("fontSize"), edge.number("fontSize")), (Some(12.0), Some(11.0)));
    assert_eq!((vertex.get("endArrow"), edge.get("endArrow")), (None, Some("classic")));
}

#[test]
fn a_leading_semicolon_leaves_out_the_defaults() {
    assert_eq!(vertex(";a=1").entries().collect::<Vec<_>>(), [("a", "1")]);
}

#[test]
fn later_entries_override_earlier_ones_named_or_not() {
    assert_eq!(vertex("fillColor=red;text").pen().fill, None);
    assert_eq!(vertex("text;fillColor=red").pen().fill, Some(RED));
}

#[test]
fn a_colour_name_is_its_plain_form_with_glass_and_shadow() {
    let (fancy, plain) = (vertex("blue"), vertex("plain-blue"));
    assert_eq!(fancy.pen(), plain.pen());
    assert_eq!((fancy.flag("glass"), fancy.flag("shadow"), plain.flag("shadow")), (true, true, false));
}

#[test]
fn none_is_no_value_but_differs_from_a_missing_key() {
    let style = vertex("perimeter=none");
    assert_eq!(
        (style.get("perimeter"), style.is_none("perimeter"), style.is_none("other")),
        (None, true, false)
    );
}

#[test]
fn light_dark_is_its_light_colour() {
    assert_eq!(vertex("fillColor=light-dark(rgb(255, 0, 0), #00f)").pen().fill, Some(RED));
    assert_eq!(vertex("fillColor=light-dark(default,#00f)").pen().fill, Some(Color::WHITE));
}

#[test]
fn inherit_and_swimlane_take_the_same_key_from_outside() {
    let (parent, swimlane) = (vertex("fillColor=red"), vertex("strokeColor=white"));
    let surroundings = Surroundings { parent: Some(&parent), swimlane: Some(&swimlane) };
    let style = ResolvedStyle::new(&"fillColor=inherit;strokeColor=swimlane".into(), false, surroundings);
    assert_eq!((style.pen().fill, style.pen().stroke), (Some(RED), Some(Color::WHITE)));
    assert_eq!((style.inherits(), parent.inherits()), (true, false));
    assert_eq!(vertex("text;fillColor=inherit").pen().fill, Some(Color::WHITE));
}

#[test]
fn a_colour_may_name_another_of_its_style() {
    assert_eq!(vertex("fillColor=indicated;indicatorColor=red").pen().fill, Some(RED));
    assert_eq!(vertex("fillColor=strokeColor;strokeColor=red").pen().fill, Some(RED));
}

#[test]
fn numbers_are_read_as_far_as_they_go_and_are_finite() {
    let style = vertex("a=12px;b=-.5e1x;c=NaN;d=1e999;e=");
    assert_eq!(
        ["a", "b", "c", "d", "e"].map(|key| style.number(key)),
        [Some(12.0), Some(-5.0), None, Some(1e9), None]
    );
}

#[test]
fn dashes_scale_with_the_line_unless_fixed() {
    let pattern = |style: &str| vertex(style).pen().line().unwrap().0.dash_pattern.to_vec();
    assert_eq!(pattern("dashed=1;strokeWidth=2"), [6.0, 6.0]);
    assert_eq!(pattern("dashed=1;strokeWidth=2;fixDash=1;dashPattern=1 2 3"), [1.0, 2.0, 3.0, 1.0, 2.0, 3.0]);
    assert!(pattern("dashed=1;dashPattern=0 0").is_empty());
}
