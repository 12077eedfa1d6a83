use edgewise_display::{Color, Paint, Primitive};
use edgewise_shapes::{Content, Painter, Registry, ResolvedStyle, Warning, outline};
use kurbo::{PathEl, Point, Rect, Shape};

use crate::{RED, SIZE, color_at, draw, extent, figure, paths, texts};

const PICTURE: &str =
    "data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' width='10' height='10'/%3E";

fn picture_rect(style: &str) -> Rect {
    let rect = |primitive: &Primitive| match primitive {
        Primitive::Image(image) => Some(image.rect),
        _ => None,
    };
    draw(&format!("{style};image={PICTURE}")).primitives.iter().find_map(rect).unwrap()
}

#[test]
fn direction_turns_a_shape_within_its_box_before_flips() {
    // The corners that a triangle leaves empty tell where it points.
    let filled = |style: &str| {
        let drawing = draw(&format!("triangle;{style}"));
        [(5.0, 5.0), (115.0, 5.0), (115.0, 75.0), (5.0, 75.0)]
            .map(|(x, y)| color_at(&drawing, x, y).is_some())
    };
    assert_eq!(filled(""), [true, false, false, true]);
    assert_eq!(filled("direction=south"), [true, true, false, false]);
    assert_eq!(filled("direction=south;flipV=1"), [false, false, true, true]);
    assert_eq!(filled("flipH=1"), [false, true, true, false]);
}

#[test]
fn rotation_is_about_the_centre() {
    assert_eq!(extent(&paths(&draw("rotation=90"))[0]), Rect::new(20.0, -20.0, 100.0, 100.0));
}

#[test]
fn a_gradient_spans_its_path_with_opacity_applied() {
    let fill = paths(&draw("fillColor=red;gradientColor=white;gradientDirection=west;opacity=50"))[0].fill;
    let colors = [RED.faded(0.5), Color::WHITE.faded(0.5)];
    assert_eq!(fill, Some(Paint::Linear { from: Point::new(120.0, 0.0), to: Point::ZERO, colors }));
}

#[test]
fn the_layers_of_a_shadow_lie_behind_and_add_up_to_its_opacity() {
    let parts = paths(&draw("shadow=1;shadowOpacity=50"));
    let (shape, layers) = parts.split_last().unwrap();
    let through = |part: &edgewise_display::PathPrimitive| match part.fill {
        Some(Paint::Solid(color)) => 1.0 - f64::from(color.a) / 255.0,
        _ => 1.0,
    };
    assert_eq!(shape.fill, Some(Paint::Solid(Color::WHITE)));
    assert!((layers.iter().map(through).product::<f64>() - 0.5).abs() < 0.01);
}

#[test]
fn dashes_start_where_svg_starts_them() {
    let start = |style: &str| paths(&draw(style))[0].path.elements()[0];
    assert_eq!(start("ellipse"), PathEl::MoveTo((120.0, 40.0).into()));
    assert_eq!(start("rounded=1"), PathEl::MoveTo((12.0, 0.0).into()));
}

#[test]
fn a_swimlane_fills_its_header_and_lane_apart() {
    let level = draw("swimlane;fillColor=red");
    assert_eq!((color_at(&level, 60.0, 10.0), color_at(&level, 60.0, 50.0)), (Some(RED), None));
    let upright = draw("swimlane;horizontal=0;swimlaneFillColor=red");
    assert_eq!(
        (color_at(&upright, 10.0, 50.0), color_at(&upright, 60.0, 10.0)),
        (Some(Color::WHITE), Some(RED))
    );
}

#[test]
fn table_lines_stop_at_a_spanning_cell_and_vanish_when_collapsed() {
    let cells = [
        Rect::new(0.0, 0.0, 120.0, 40.0),
        Rect::new(0.0, 40.0, 60.0, 80.0),
        Rect::new(60.0, 40.0, 120.0, 80.0),
    ];
    let table = figure("shape=table;startSize=0");
    let last = |collapsed| {
        paths(&table.draw(SIZE, Content { collapsed, cells: &cells, rows: &[] })).pop().unwrap().path
    };
    assert_eq!(
        last(false),
        outline::join([outline::line(0.0, 40.0, 120.0, 40.0), outline::line(60.0, 40.0, 60.0, 80.0)])
    );
    assert_eq!(last(true).perimeter(0.1), 400.0);
}

#[test]
fn an_image_keeps_its_aspect_unless_told_not_to() {
    assert_eq!(picture_rect("image"), Rect::new(20.0, 0.0, 100.0, 80.0));
    assert_eq!(picture_rect("image;imageAspect=0"), SIZE.to_rect());
}

#[test]
fn a_clipped_image_has_the_aspect_of_what_is_left() {
    assert_eq!(picture_rect("image;clipPath=inset(0% 0% 50% 0%)"), Rect::new(0.0, 10.0, 120.0, 70.0));
}

#[test]
fn a_label_places_its_icon() {
    assert_eq!(picture_rect("label"), Rect::new(7.0, 19.0, 49.0, 61.0));
}

#[test]
fn what_is_missing_is_named_on_the_page_and_in_a_warning() {
    let cases = [
        ("shape=mxgraph.no.such", "no.such", Warning::absent_shape("mxgraph.no.such")),
        ("image;image=img/gone.png", "gone.png", Warning::absent_image("img/gone.png")),
        ("image;image=https://a.invalid/b.png", "b.png", Warning::absent_image("https://a.invalid/b.png")),
        ("shape=mxgraph.aws4.resourceIcon;resIcon=gone", "gone", Warning::absent_shape("gone")),
    ];
    for (style, caption, warning) in cases {
        assert_eq!(
            (texts(&draw(style)), figure(style).warnings()),
            (vec![caption.to_owned()], vec![warning])
        );
    }
}

#[test]
fn a_sketch_hatches_inside_the_shape_and_is_the_same_every_time() {
    let style = "ellipse;sketch=1;jiggle=0;fillColor=red";
    let hatching = &paths(&draw(style))[0];
    let within = outline::ellipse(-1.0, -1.0, 122.0, 82.0);
    assert_eq!((hatching.fill, hatching.stroke.as_ref().map(|line| line.1)), (None, Some(RED)));
    assert!(hatching.path.segments().count() > 20);
    assert!(hatching.path.elements().iter().all(|element| within.contains(element.end_point().unwrap())));
    assert_eq!(paths(&draw("sketch=1;fillColor=red")), paths(&draw("sketch=1;fillColor=red")));
}

#[test]
fn a_fill_style_rules_the_fill_without_a_sketch() {
    let parts = paths(&draw("fillStyle=hatch;fillColor=red"));
    assert!(parts.iter().all(|part| part.fill.is_none()));
    assert_eq!(parts[0].stroke.as_ref().unwrap().1, RED);
}

#[test]
fn a_registered_shape_replaces_a_built_in_one_and_may_paint_outside_its_box() {
    let registry = Registry::new();
    registry.register("ellipse", |p: &mut Painter| p.fill(outline::rect(-50.0, 0.0, 10.0, 10.0)));
    let figure = registry.figure(ResolvedStyle::vertex(&"ellipse".into()));
    assert_eq!(figure.paint_bounds(SIZE), Rect::new(-50.0, 0.0, 120.0, 80.0));
}

#[test]
fn only_library_edge_shapes_are_drawn_along_a_route() {
    let route = [Point::new(10.0, 0.0), Point::new(10.0, 100.0)];
    let draw = |style: &str| Registry::global().draw_edge(&ResolvedStyle::edge(&style.into()), &route);
    assert_eq!(
        extent(&paths(&draw("shape=mxgraph.arrows2.wedgeArrow").unwrap())[0]),
        Rect::new(-10.0, 0.0, 30.0, 100.0)
    );
    assert!(draw("").is_none());
}
