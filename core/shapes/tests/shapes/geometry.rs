use edgewise_model::Style;
use edgewise_shapes::Registry;
use kurbo::{Point, Rect};

use crate::{SIZE, figure};

#[test]
fn edges_meet_each_kind_of_perimeter() {
    let cases = [
        ("", (180.0, 100.0), false, (120.0, 70.0)),
        ("", (180.0, 10.0), true, (120.0, 10.0)),
        ("", (60.0, 10.0), true, (60.0, 0.0)),
        ("ellipse", (200.0, 64.0), true, (108.0, 64.0)),
        ("ellipse", (60.0, -50.0), false, (60.0, 0.0)),
        ("rhombus", (90.0, -50.0), true, (90.0, 20.0)),
        ("rhombus", (70.0, 40.0), false, (120.0, 40.0)),
        ("rhombus", (60.0, 40.0), false, (60.0, 80.0)),
        ("triangle;direction=west", (60.0, 40.0), false, (120.0, 40.0)),
        ("triangle", (200.0, 20.0), true, (60.0, 20.0)),
        ("triangle", (10.0, 45.0), true, (0.0, 45.0)),
        ("triangle;direction=north", (30.0, -50.0), true, (30.0, 40.0)),
        ("perimeter=hexagonPerimeter2", (-50.0, 20.0), true, (15.0, 20.0)),
        ("perimeter=parallelogramPerimeter;fixedSize=1", (-50.0, 40.0), true, (10.0, 40.0)),
        ("perimeter=trapezoidPerimeter", (200.0, 40.0), false, (108.0, 40.0)),
        ("perimeter=stepPerimeter", (-50.0, 40.0), false, (24.0, 40.0)),
        ("perimeter=calloutPerimeter", (30.0, 200.0), true, (30.0, 50.0)),
        ("perimeter=lifelinePerimeter", (0.0, 10.0), true, (59.5, 40.0)),
        ("perimeter=backbonePerimeter", (30.0, 0.0), true, (30.0, 39.5)),
        ("perimeter=centerPerimeter", (0.0, 0.0), false, (60.0, 40.0)),
    ];
    for (style, from, orthogonal, expected) in cases {
        let point = figure(style).perimeter_point(SIZE.to_rect(), from.into(), orthogonal);
        assert!(point.distance(expected.into()) < 1e-6, "{style} from {from:?} gives {point}");
    }
}

#[test]
fn label_areas_follow_direction_and_flips() {
    let cases = [
        ("shape=callout", (0.0, 0.0, 120.0, 50.0)),
        ("shape=callout;direction=south", (30.0, 0.0, 120.0, 80.0)),
        ("shape=callout;flipV=1", (0.0, 30.0, 120.0, 80.0)),
        ("shape=cube", (0.0, 0.0, 120.0, 80.0)),
        ("shape=cube;boundedLbl=1", (20.0, 20.0, 120.0, 80.0)),
        ("swimlane", (0.0, 0.0, 120.0, 23.0)),
        ("swimlane;horizontal=0;flipH=1", (97.0, 0.0, 120.0, 80.0)),
    ];
    for (style, (x0, y0, x1, y1)) in cases {
        assert_eq!(figure(style).label_area(SIZE), Rect::new(x0, y0, x1, y1), "{style}");
    }
}

fn pins(style: &str) -> Vec<Point> {
    figure(style).connection_points(SIZE).into_iter().map(|(_, at)| at.round()).collect()
}

#[test]
fn the_style_overrides_connection_points() {
    assert_eq!(
        pins("points=[[0,0.5],[1,0,0,-5,5]];flipH=1"),
        [Point::new(120.0, 40.0), Point::new(5.0, 5.0)]
    );
    assert_eq!(pins("points=[]"), []);
}

#[test]
fn connection_points_follow_an_adjusted_outline() {
    assert!(pins("shape=step;fixedSize=1;size=33").contains(&Point::new(33.0, 40.0)));
}

#[test]
fn a_handle_is_dragged_in_the_shapes_own_direction_and_stops_at_its_limit() {
    let handle = &figure("shape=step;fixedSize=1;direction=south").handles(SIZE)[0];
    assert_eq!(handle.position(), Point::new(60.0, 20.0));
    assert_eq!(handle.drag(Point::new(0.0, 35.0)), [("size", 35.0)]);
    assert_eq!(handle.drag(Point::new(0.0, 500.0)), [("size", 80.0)]);
}

#[test]
fn a_dial_reads_clockwise_from_the_top() {
    assert_eq!(
        figure("shape=mxgraph.basic.pie").handles(SIZE)[0].drag(Point::new(-9.0, 40.0)),
        [("startAngle", 0.75)]
    );
}

#[test]
fn every_handle_stays_put_when_dropped_where_it_is() {
    let mut checked = 0;
    for name in Registry::global().names() {
        let style = Style::from(format!("shape={name};rotation=30;flipV=1"));
        for (index, handle) in figure(style.as_str()).handles(SIZE).iter().enumerate() {
            let values = handle.drag(handle.position());
            let dropped =
                values.iter().fold(style.clone(), |style, (key, value)| style.with(key, &value.to_string()));
            let moved = figure(dropped.as_str()).handles(SIZE)[index].position().distance(handle.position());
            assert!(moved < 1.5, "{name} moves by {moved} with {values:?}");
            checked += 1;
        }
    }
    assert!(checked > 100);
}
