use edgewise_display::{Color, Drawing};
use edgewise_shapes::{Content, ResolvedStyle, Warning};
use kurbo::{Point, Rect};

use crate::{RED, SIZE, color_at, draw, extent, figure, inline, paths, texts, with_files};

const BOX: &str = r#"<rect w="10" h="10"/>"#;

fn stencil(attributes: &str, body: &str, style: &str) -> Drawing {
    let xml = format!(r#"<shape w="10" h="10" {attributes}><foreground>{body}</foreground></shape>"#);
    draw(&format!("shape={};{style}", inline(&xml)))
}

#[test]
fn a_fixed_aspect_is_centred_and_a_variable_one_stretched() {
    let outline = |aspect| extent(&paths(&stencil(aspect, &format!("{BOX}<fill/>"), ""))[0]);
    assert_eq!(outline(r#"aspect="fixed""#), Rect::new(20.0, 0.0, 100.0, 80.0));
    assert_eq!(outline(""), SIZE.to_rect());
}

#[test]
fn line_widths_scale_unless_inherited_or_fixed() {
    let width = |attributes, setting: &str| {
        let drawing = stencil(attributes, &format!("{setting}{BOX}<stroke/>"), "strokeWidth=3");
        paths(&drawing)[0].stroke.as_ref().unwrap().0.width
    };
    assert_eq!(width(r#"strokewidth="2""#, ""), 16.0);
    assert_eq!(width(r#"strokewidth="inherit""#, ""), 3.0);
    assert_eq!(width("", r#"<strokewidth width="2" fixed="1"/>"#), 2.0);
}

#[test]
fn paths_take_arcs_and_curves() {
    let body = r#"<path><move x="0" y="5"/><arc rx="5" ry="5" sweep-flag="1" x="10" y="5"/>
        <quad x1="5" y1="10" x2="0" y2="5"/><close/></path><fill/>"#;
    assert_eq!(extent(&paths(&stencil("", body, ""))[0]), Rect::new(0.0, 0.0, 120.0, 60.0));
}

#[test]
fn a_rounded_path_loses_its_corners() {
    let body = r#"<path rounded="1" arcSize="20"><move/><line x="10"/><line x="10" y="10"/><line y="10"/><line/></path><fill/>"#;
    let drawing = stencil("", body, "");
    assert_eq!((color_at(&drawing, 1.0, 1.0), color_at(&drawing, 30.0, 1.0)), (None, Some(Color::WHITE)));
}

#[test]
fn restore_undoes_settings_and_a_spare_one_is_harmless() {
    let body =
        format!(r#"<restore/><save/><fillcolor color="blue"/><alpha alpha="0.5"/><restore/>{BOX}<fill/>"#);
    assert_eq!(color_at(&stencil("", &body, "fillColor=red"), 5.0, 5.0), Some(RED));
}

#[test]
fn colours_may_come_from_the_style() {
    let fill = |color: &str, style| {
        color_at(&stencil("", &format!("<fillcolor {color}/>{BOX}<fill/>"), style), 5.0, 5.0)
    };
    assert_eq!(fill(r#"color="stroke""#, "strokeColor=red"), Some(RED));
    assert_eq!(fill(r#"color="accent" default="black""#, "accent=red"), Some(RED));
    assert_eq!(fill(r#"color="accent" default="black""#, ""), Some(Color::BLACK));
}

#[test]
fn text_is_unescaped_and_drawn() {
    assert_eq!(texts(&stencil("", r#"<text str="a &lt; b" x="5" y="5"/>"#, "")), ["a < b"]);
}

#[test]
fn an_included_shape_is_fitted_to_its_area() {
    let drawing = stencil("", r#"<include-shape name="ellipse" x="5" w="5" h="5"/>"#, "");
    assert_eq!(extent(&paths(&drawing)[0]), Rect::new(60.0, 0.0, 120.0, 40.0));
}

#[test]
fn connections_are_named_and_follow_a_fixed_aspect() {
    let xml =
        r#"<shape aspect="fixed"><connections><constraint name="W" x="0" y="0.5"/></connections></shape>"#;
    let (point, at) = figure(&format!("shape={}", inline(xml))).connection_points(SIZE).remove(0);
    assert_eq!(
        (point.name.as_deref(), point.fraction, at),
        (Some("W"), Point::new(0.0, 0.5), Point::new(20.0, 40.0))
    );
}

#[test]
fn a_damaged_stencil_is_a_placeholder_that_says_why() {
    let warnings = figure(&format!("shape={}", inline("<shape><foreground>"))).warnings();
    assert_eq!(
        warnings[0].to_string(),
        "the stencil stencil(…) is damaged: its <shape> element does not end"
    );
    assert!(matches!(figure("shape=stencil(***)").warnings()[..], [Warning::DamagedStencil { .. }]));
}

#[test]
fn a_stencil_that_includes_itself_many_times_is_cut_short() {
    let again = r#"<include-shape name="mxgraph.loops.self" w="10" h="10"/>"#.repeat(30);
    let xml = format!(
        r#"<shapes><shape name="self" w="10" h="10"><foreground>{BOX}<fill/>{again}</foreground></shape></shapes>"#
    );
    let (registry, _folder) = with_files(&[("stencils/loops.xml", &xml)]);
    let figure = registry.figure(ResolvedStyle::vertex(&"shape=mxgraph.loops.self".into()));
    assert!(figure.draw(SIZE, Content::default()).primitives.len() < 5000);
    assert!(matches!(figure.warnings()[..], [Warning::DamagedStencil { .. }]));
}
