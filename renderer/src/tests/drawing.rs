//! Each primitive against what geometry says it must cover.

use std::f64::consts::PI;

use edgewise_display::{Color, Item, Paint};
use kurbo::{Affine, Cap, Circle, Join, Line, Point, Rect, Shape, Stroke};

use super::{
    Picture,
    board::{BLUE, Board, RED, filled, path, picture, stroked, svg, text},
    renderer,
};
use crate::RenderError;

const BLACK: [u8; 4] = [0, 0, 0, 255];
const WHITE: [u8; 4] = [255; 4];

fn draw(items: impl IntoIterator<Item = Item>) -> Picture {
    Picture::exported(&Board::new(items), Point::ZERO, 1.0, [300, 300])
}

#[track_caller]
fn assert_covers(item: Item, area: f64) {
    let ink = draw([item]).ink();
    assert!((ink / area - 1.0).abs() < 0.02, "covers {ink}, not {area}");
}

fn butt(width: f64) -> Stroke {
    Stroke::new(width).with_caps(Cap::Butt).with_join(Join::Miter)
}

#[test]
fn a_thin_outline_lies_on_whole_pixels() {
    let picture = draw([stroked(Rect::new(10.0, 10.0, 50.0, 30.0), butt(1.0), Color::BLACK)]);
    assert_eq!([9, 10, 11].map(|y| picture.at(30, y)), [WHITE, BLACK, WHITE]);
    assert_eq!([picture.at(10, 10), picture.at(50, 30), picture.at(51, 30)], [BLACK, BLACK, WHITE]);
}

#[test]
fn fills_cover_their_area() {
    let ring =
        |radius: f64| Circle::new((150.0, 150.0), radius).segment(radius * 0.9, 0.0, 6.0).to_path(0.01);
    let triangle = svg("M10 10 L200 40 L30 90 Z");
    for shape in [ring(8.0), ring(130.0), triangle, svg("M10 10 L100 60 L100 60.4 L10 10.4 Z")] {
        let area = shape.area().abs();
        assert_covers(filled(shape, Color::BLACK), area);
    }
}

#[test]
fn overlapping_contours_are_filled_once() {
    let picture =
        draw([filled(svg("M10 10 H200 V200 H10 Z M100 100 H280 V280 H100 Z"), Color::rgba(0, 0, 0, 128))]);
    assert!((20..270).all(|step| picture.at(step, step) == picture.at(20, 20)));
    assert_eq!(picture.at(20, 20)[0], 127);
}

#[test]
fn strokes_cover_their_area() {
    let slant = Line::new((20.0, 20.0), (100.0, 80.0));
    assert_covers(stroked(slant, butt(1.0), Color::BLACK), 100.0);
    assert_covers(stroked(slant, butt(20.0).with_caps(Cap::Square), Color::BLACK), 2400.0);
    assert_covers(stroked(slant, butt(20.0).with_caps(Cap::Round), Color::BLACK), 2000.0 + PI * 100.0);
    assert_covers(stroked(slant, butt(2.0).with_dashes(0.0, [3.0, 7.0]), Color::BLACK), 60.0);
    assert_covers(stroked(Circle::new((150.0, 150.0), 40.0), butt(3.0), Color::BLACK), PI * 80.0 * 3.0);
    for corner in ["M50 50 H90 V90", "M90 90 V50 H50"] {
        for (join, tip) in [(Join::Miter, 400.0), (Join::Round, PI * 100.0), (Join::Bevel, 200.0)] {
            assert_covers(stroked(svg(corner), butt(40.0).with_join(join), Color::BLACK), 2800.0 + tip);
        }
    }
}

#[test]
fn a_translucent_stroke_is_even_where_it_crosses_itself() {
    let picture = draw([stroked(svg("M20 100 H200 L100 20 V200"), butt(10.0), Color::rgba(0, 0, 0, 128))]);
    assert_eq!([picture.at(100, 100)[0], picture.at(50, 100)[0]], [127, 127]);
}

#[test]
fn gradients_mix_srgb_values() {
    let (rect, colors) = (Rect::new(0.0, 0.0, 200.0, 200.0), [RED, BLUE]);
    let linear = Paint::Linear { from: (50.0, 0.0).into(), to: (150.0, 0.0).into(), colors };
    let picture = draw([path(rect, Some(linear), None)]);
    assert_eq!([10, 190].map(|x| picture.at(x, 50)), [[255, 0, 0, 255], [0, 0, 255, 255]]);
    assert!(picture.at(100, 50)[0].abs_diff(127) <= 1);
    let picture = draw([path(rect, Some(Paint::Radial { bounds: rect, colors }), None)]);
    assert_eq!([100, 5].map(|at| picture.at(at, at)), [[255, 0, 0, 255], [0, 0, 255, 255]]);
}

#[test]
fn text_keeps_its_place_in_paint_order() {
    let (label, cover) = (|| text("HHHH", 40.0, (100.0, 100.0), 0.0), Rect::new(-1.0, -1.0, 301.0, 301.0));
    let darkest = |picture: Picture| picture.bytes.chunks(4).map(|pixel| pixel[0]).min().unwrap();
    assert_eq!(darkest(draw([filled(cover, RED), label()])), 0);
    assert_eq!(darkest(draw([label(), filled(cover, RED)])), 255);
    assert_eq!(darkest(draw([label(), filled(cover, Color::rgba(255, 0, 0, 128))])), 128);
}

#[test]
fn turned_and_huge_text_has_the_ink_of_upright_text() {
    let upright = draw([text("Hog", 30.0, (150.0, 150.0), 0.0)]).ink();
    assert!(upright > 200.0);
    assert_covers(text("Hog", 30.0, (150.0, 150.0), 37.0), upright);
    let huge = Picture::exported(
        &Board::new([text("Hog", 30.0, (70.0, 40.0), 0.0)]),
        Point::ZERO,
        10.0,
        [1400, 800],
    );
    assert!((huge.ink() / upright / 100.0 - 1.0).abs() < 0.015);
}

#[test]
fn a_picture_is_copied_at_its_own_size_and_averaged_when_small() {
    let checks = |side: f64| {
        let pixel = |x: u32, y: u32| if (x + y).is_multiple_of(2) { BLACK } else { WHITE };
        draw([picture(128, pixel, Rect::new(0.0, 0.0, side, side), Affine::IDENTITY)])
    };
    let (own, small) = (checks(128.0), checks(11.0));
    assert_eq!(
        [own.at(0, 0), own.at(1, 0), own.at(127, 127), own.at(128, 128)],
        [BLACK, WHITE, BLACK, WHITE]
    );
    assert!((0..11).all(|x| small.at(x, 5)[0].abs_diff(128) <= 1));
}

#[test]
fn a_transparent_export_has_straight_alpha() {
    let board = Board::new([filled(Rect::new(0.0, 0.0, 4.0, 4.0), Color::rgba(255, 0, 0, 102))]);
    let bytes = renderer().export(&board, Point::ZERO, 1.0, [8, 8], Color::TRANSPARENT).unwrap();
    let picture = Picture { width: 8, bytes };
    assert_eq!([picture.at(2, 2), picture.at(6, 6)], [[255, 0, 0, 102], [0; 4]]);
}

#[test]
fn an_export_wider_than_a_texture_has_no_seam() {
    let board = Board::new([stroked(
        Line::new((0.0, 4.0), (9000.0, 4.0)),
        butt(2.0).with_dashes(0.0, [7.0, 3.0]),
        Color::BLACK,
    )]);
    let picture = Picture::exported(&board, Point::ZERO, 1.0, [9000, 8]);
    assert!((0..9000).all(|x| picture.at(x, 4) == if x % 10 < 7 { BLACK } else { WHITE }));
}

#[test]
fn an_impossible_export_is_refused() {
    for (scale, [width, height]) in [(1.0, [0, 5]), (1.0, [1 << 20; 2]), (f64::NAN, [5, 5])] {
        let refusal = renderer().export(&Board::new([]), Point::ZERO, scale, [width, height], Color::WHITE);
        assert_eq!(refusal, Err(RenderError::Size { width, height }));
    }
}

#[test]
fn absurd_geometry_does_not_spoil_the_rest() {
    let mut items = vec![];
    for far in [1e9, 1e30, 1e300, f64::INFINITY, f64::NAN] {
        let mut curve = svg("M0 0");
        curve.curve_to((far, 0.0), (-far, far), (far, -far));
        for stroke in
            [butt(1.0).with_dashes(0.0, [1e-9, 1e-9]), butt(9.0).with_dashes(far, [3.0]), Stroke::new(far)]
        {
            items.push(path(curve.clone(), Some(Paint::Solid(BLUE)), Some((stroke, BLUE.faded(0.5)))));
        }
        items.push(text("x", far, (far, 0.0), far));
    }
    items.push(filled(Rect::new(0.0, 0.0, 20.0, 20.0), Color::BLACK));
    assert_eq!(draw(items).at(10, 10), BLACK);
}
