use kurbo::Vec2;

use super::*;

#[test]
fn centred_text_surrounds_its_anchor() {
    for format in [Format::Plain, Format::Html] {
        let label = label("one\ntwo", LabelStyle { format, ..LabelStyle::default() }, 100.0, 50.0);
        assert!(label.layout().frame.center().to_vec2().hypot() < 1.5, "{format:?}");
    }
}

#[test]
fn plain_text_never_wraps() {
    let label = label("one two\nthree", LabelStyle { format: Format::Plain, ..style() }, 5.0, 5.0);
    assert_eq!(
        [place(label.layout(), "one two"), place(label.layout(), "three")],
        [(0.0, 11.0), (0.0, 25.0)]
    );
}

#[test]
fn hidden_overflow_is_cut_off_at_the_box() {
    let label = label(&"word ".repeat(50), LabelStyle { overflow: Overflow::Hidden, ..style() }, 58.0, 30.0);
    assert_eq!(label.layout().clip, Some(Rect::new(0.0, 0.0, 60.0, 30.0)));
    assert_eq!(label.layout().bounds.y1, 30.0);
}

#[test]
fn a_background_fits_the_text_and_fades_with_it() {
    let label = label("Hello", LabelStyle { background: Some(RED), opacity: 0.5, ..style() }, 200.0, 50.0);
    assert_eq!(rects(label.layout(), RED.faded(0.5)), [Rect::new(0.0, 0.0, 27.0, 14.0)]);
}

#[test]
fn a_shadow_is_seen_first_and_not_read() {
    let shadow = Some(TextShadow { offset: Vec2::new(2.0, 3.0), color: RED });
    let label = label("a", LabelStyle { shadow, ..style() }, 99.0, 0.0);
    assert_eq!(label.layout().runs().next().map(|run| &*run.text), Some(""));
    assert_eq!(label.layout().runs().filter(|run| !run.text.is_empty()).count(), 1);
}

#[test]
fn a_turned_label_turns_about_its_anchor() {
    let anchor = Point::new(10.0, 20.0);
    let label = Label::new(
        "a long line",
        Arc::new(LabelStyle::default()),
        Placement { rotation: 90.0, ..Placement::at(anchor) },
    );
    let layout = label.layout();
    assert!(!layout.is_upright() && layout.bounds.height() > 2.0 * layout.bounds.width());
    assert!(layout.bounds.center().distance(anchor) < 1.5);
}

#[test]
fn vertical_lines_follow_their_direction() {
    let first_is_left = |direction| {
        let label = label("a\nb", LabelStyle { direction, ..style() }, 99.0, 99.0);
        let x = |text| (label.layout().transform * run(label.layout(), text).bounds().center()).x;
        x("a") < x("b")
    };
    assert!(first_is_left(Direction::VerticalLeftToRight) && !first_is_left(Direction::VerticalRightToLeft));
}

#[test]
fn a_label_far_away_is_set_as_at_the_origin() {
    let bounds = |anchor: Point| {
        Label::new("far", Arc::new(style()), Placement::at(anchor)).layout().bounds - anchor.to_vec2()
    };
    let (near, far) = (bounds(Point::ZERO), bounds(Point::new(1e8, -1e8)));
    assert!(near.origin().distance(far.origin()) < 1e-6);
}

#[test]
fn bounds_and_bars_need_no_layout() {
    let label = label("one two three four<br><b>five</b>", style(), 60.0, 0.0);
    let (outer, bars) = (label.outer_bounds(), label.bars().count());
    assert!(label.laid_out().is_none());
    assert_eq!(bars, lines(label.layout()).len());
    assert!(outer.contains_rect(label.layout().bounds) && outer.area() < 8.0 * label.layout().bounds.area());
}

#[test]
fn measuring_wraps_only_when_asked() {
    assert_eq!(measure("one two", &style(), None).round(), Size::new(42.0, 14.0));
    assert_eq!(measure("one two", &style(), Some(30.0)).height.round(), 29.0);
}
