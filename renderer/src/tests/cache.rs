//! The tiles must come to the picture that an uncached draw gives, whatever happened on the way.

use std::sync::atomic::Ordering;

use edgewise_display::{Backdrop, Camera, Color, Frame, Item, Overlay};
use kurbo::{Point, Rect, Size, Vec2};

use super::{
    GRID, Picture, assert_cached_is_uncached,
    board::{BLUE, Board, RED, filled, random_item, text},
    camera, gpu, renderer,
};
use crate::{PixelRect, Renderer};

fn frame<'a>(board: &'a Board, camera: Camera, overlay: &'a Overlay) -> Frame<'a> {
    Frame { list: board, camera, backdrop: &GRID, overlay }
}

#[test]
fn any_way_of_moving_ends_exact() {
    let (board, mut rng, mut renderer) =
        (Board::jumble(1, Point::ZERO), fastrand::Rng::with_seed(1), renderer());
    for zoom in [1.0, 0.02, 0.2, 0.37, 1.7, 13.0] {
        let mut place = || Point::new(rng.f64() * 300.0 - 100.0, rng.f64() * 300.0 - 100.0);
        for passing in [camera(place(), zoom * 1.3), camera(place(), zoom), camera(place(), zoom)] {
            renderer.render(&frame(&board, passing, &Overlay::default())).unwrap();
        }
        assert_cached_is_uncached(&mut renderer, &board, camera(place(), zoom));
    }
    assert_cached_is_uncached(&mut renderer, &board, Camera { pixel_ratio: 1.5, ..camera((3.3, 7.7), 1.0) });
}

#[test]
fn edits_and_their_undoing_are_patched_at_every_scale() {
    let (mut board, mut rng, mut renderer) =
        (Board::jumble(2, Point::ZERO), fastrand::Rng::with_seed(2), renderer());
    let cameras = [camera((200.0, 200.0), 1.0), camera((0.0, 0.0), 0.45)];
    let before = cameras.map(|camera| assert_cached_is_uncached(&mut renderer, &board, camera));
    let mut undo = Vec::new();
    for step in 0..12 {
        let index = rng.usize(..board.items.len());
        undo.push((index, board.replace(index, random_item(&mut rng, Point::ZERO))));
        assert_cached_is_uncached(&mut renderer, &board, cameras[step / 3 % 2]);
    }
    for (index, item) in undo.into_iter().rev() {
        board.replace(index, item);
    }
    for (camera, before) in cameras.into_iter().zip(before) {
        assert_cached_is_uncached(&mut renderer, &board, camera).assert_same(&before.bytes);
    }
}

#[test]
fn a_scene_far_away_draws_as_at_the_origin() {
    let mut renderer = renderer();
    for zoom in [1.0, 2.5] {
        let [near, far] = [Point::ZERO, Point::new(1e8, -1e8)].map(|corner| {
            assert_cached_is_uncached(
                &mut renderer,
                &Board::jumble(3, corner),
                camera(corner + (100.0, 100.0), zoom),
            )
        });
        far.assert_same(&near.bytes);
    }
}

#[test]
fn a_zoom_over_cjk_text_survives_a_full_atlas() {
    let line = |row: u32| {
        let characters: String =
            (0..40).filter_map(|column| char::from_u32(0x4e00 + row * 40 + column)).collect();
        // Each row has its own size, so the masks differ even where the system has no CJK font.
        text(&characters, 12.0 + f64::from(row) / 7.0, (200.0, f64::from(row) * 3.0), 0.0)
    };
    let board = Board::new((0..40).map(line));
    let mut cramped = Renderer::new(gpu().limited(512).unwrap());
    for step in 0..6 {
        let (camera, overlay) = (camera((100.0, 0.0), 1.5_f64.powi(step)), Overlay::default());
        let picture = Picture::settled(&mut cramped, &frame(&board, camera, &overlay));
        let roomy = Picture::settled(&mut renderer(), &frame(&board, camera, &overlay));
        picture.assert_same(&roomy.bytes);
    }
    assert!(cramped.painter.atlas_restarts() > 0, "the atlas never filled");
}

#[test]
fn a_still_frame_and_a_prefetched_one_draw_nothing() {
    let (board, overlay, mut renderer) = (Board::jumble(4, Point::ZERO), Overlay::default(), renderer());
    let (here, there) = (camera((0.0, 0.0), 1.0), camera((300.0, 300.0), 1.8));
    Picture::settled(&mut renderer, &frame(&board, here, &overlay));
    while !renderer.prefetch(&board, there, &GRID).unwrap() {}
    board.fetched.store(0, Ordering::Relaxed);
    assert!(renderer.render(&frame(&board, here, &overlay)).unwrap().status.changed.is_empty());
    assert!(renderer.render(&frame(&board, there, &overlay)).unwrap().status.exact);
    assert_eq!(board.fetched.load(Ordering::Relaxed), 0);
}

#[test]
fn an_edit_that_a_prefetch_drew_reaches_the_screen() {
    let (mut board, camera, mut renderer) =
        (Board::new([filled(Rect::ZERO, RED)]), camera((0.0, 0.0), 1.0), renderer());
    assert_cached_is_uncached(&mut renderer, &board, camera);
    board.replace(0, filled(Rect::new(0.0, 0.0, 50.0, 50.0), RED));
    while !renderer.prefetch(&board, camera, &GRID).unwrap() {}
    assert_eq!(assert_cached_is_uncached(&mut renderer, &board, camera).at(9, 9), [255, 0, 0, 255]);
}

#[test]
fn a_zoom_shows_stretched_tiles_at_once() {
    let (board, overlay) =
        (Board::new([filled(Rect::new(0.0, 0.0, 100.0, 400.0), BLUE)]), Overlay::default());
    let mut renderer = renderer();
    Picture::settled(&mut renderer, &frame(&board, camera((0.0, 0.0), 1.0), &overlay));
    let pixels = renderer.render(&frame(&board, camera((0.0, 0.0), 1.2), &overlay)).unwrap();
    let is_blue = |x: usize| pixels.bytes[333 * pixels.stride + x * 4..][..3] == [255, 0, 0];
    assert!(!pixels.status.exact && is_blue(118) && !is_blue(123));
}

#[test]
fn the_overlay_leaves_no_trace() {
    let (board, camera, mut renderer) = (Board::jumble(5, Point::ZERO), camera((0.0, 0.0), 2.0), renderer());
    let square = filled(Rect::new(10.0, 10.0, 20.0, 20.0), RED);
    let overlay =
        Overlay { controls: (*square.drawing).clone(), previews: vec![(square, Vec2::new(100.0, 0.0))] };
    let picture = Picture::settled(&mut renderer, &frame(&board, camera, &overlay));
    assert_eq!([picture.at(15, 15), picture.at(230, 30)], [[255, 0, 0, 255]; 2]);
    let changed = renderer.render(&frame(&board, camera, &Overlay::default())).unwrap().status.changed;
    assert_eq!(changed, PixelRect { x0: 8, y0: 8, x1: 242, y1: 42 });
    assert_cached_is_uncached(&mut renderer, &board, camera);
}

#[test]
fn tiny_cells_are_marks_and_tiny_text_is_not_shaped() {
    let label = text("Far away", 12.0, Point::ZERO, 0.0);
    let cell = Item { origin: Point::new(500.0, 500.0), ..label.clone() };
    let (board, mut renderer) = (Board::new([cell]), renderer());
    assert_cached_is_uncached(&mut renderer, &board, camera((0.0, 0.0), 0.01));
    assert_eq!(board.fetched.load(Ordering::Relaxed), 0);
    assert_cached_is_uncached(&mut renderer, &board, camera((0.0, 0.0), 0.3));
    let edgewise_display::Primitive::Label(label) = &label.drawing.primitives[0] else { unreachable!() };
    assert!(board.fetched.load(Ordering::Relaxed) > 0 && label.laid_out().is_none());
}

#[test]
fn a_new_backdrop_is_drawn() {
    let (board, overlay, mut renderer) = (Board::new([]), Overlay::default(), renderer());
    let gridded = frame(&board, camera((-50.0, -50.0), 1.0), &overlay);
    let grid = Picture::settled(&mut renderer, &gridded);
    assert_eq!([grid.at(90, 55), grid.at(91, 55)], [[220, 220, 220, 255], [255; 4]]);
    let sheets = Some((Rect::new(0.0, 0.0, 400.0, 200.0), Size::new(200.0, 200.0), RED));
    let backdrop = Backdrop { paper: Color::WHITE, grid: None, sheets, inverted: false };
    let paged = Picture::settled(&mut renderer, &Frame { backdrop: &backdrop, ..gridded });
    assert_eq!([paged.at(20, 100), paged.at(90, 55)], [[255, 0, 0, 255], [255; 4]]);
    assert!(paged.at(250, 100)[0] < 220, "sheets are parted by a line");
}

#[test]
fn a_lost_device_is_replaced() {
    let (board, mut renderer) =
        (Board::new([filled(Rect::new(0.0, 0.0, 99.0, 99.0), BLUE)]), Renderer::new(gpu()));
    let before = assert_cached_is_uncached(&mut renderer, &board, camera((0.0, 0.0), 1.0));
    renderer.gpu().device().destroy();
    assert_cached_is_uncached(&mut renderer, &board, camera((0.0, 0.0), 1.0)).assert_same(&before.bytes);
}

#[test]
fn a_surface_in_any_format_gets_the_frame_in_its_area_and_paper_around_it() {
    let board = Board::new([filled(Rect::new(-9.0, -9.0, 900.0, 900.0), Color::rgb(10, 128, 200))]);
    let mut renderer = renderer();
    for format in [wgpu::TextureFormat::Rgba8Unorm, wgpu::TextureFormat::Rgba8UnormSrgb] {
        let gpu = renderer.gpu().clone();
        let texture = gpu.texture(
            [640, 480],
            format,
            wgpu::TextureUsages::RENDER_ATTACHMENT | wgpu::TextureUsages::COPY_SRC,
        );
        let surface = crate::target::Target { view: texture.create_view(&Default::default()), texture };
        let overlay = Overlay::default();
        let frame = frame(&board, camera((0.0, 0.0), 1.0), &overlay);
        let area = PixelRect::of_size([500, 400]).shifted(60, 40);
        while !renderer.render_within(&frame, &surface.view, area).unwrap().exact {}
        let mut readback = crate::target::Readback::new(&gpu, [640, 480]);
        readback.fetch(&gpu, &surface, PixelRect::of_size([640, 480])).unwrap();
        let inside = |at: usize| area.to_rect().contains(((at % 640) as f64, (at / 640) as f64));
        let bytes = (0..640 * 480).flat_map(|at| if inside(at) { [10, 128, 200, 255] } else { [255; 4] });
        Picture { width: 640, bytes: bytes.collect() }.assert_same(readback.bytes());
    }
}

#[test]
fn zooming_out_from_an_anticipated_view_leaves_no_gap() {
    let board = Board::new([filled(Rect::new(-9000.0, -9000.0, 9000.0, 9000.0), BLUE)]);
    let (overlay, mut renderer) = (Overlay::default(), renderer());
    let near = frame(&board, camera((0.0, 0.0), 1.0), &overlay);
    Picture::settled(&mut renderer, &near);
    while !renderer.anticipate(&near).unwrap() {}
    let pixels = renderer.render(&frame(&board, camera((-4000.0, -3000.0), 0.06), &overlay)).unwrap();
    assert!(
        pixels
            .bytes
            .chunks(pixels.stride)
            .all(|row| row[..2000].chunks(4).all(|pixel| pixel[0] > 250 && pixel[1] < 5))
    );
}

#[test]
fn dark_paper_inverts_items_but_not_controls() {
    let square = |x: f64| filled(Rect::new(x, 0.0, x + 20.0, 20.0), Color::BLACK);
    let (board, controls) = (Board::new([square(0.0)]), (*square(40.0).drawing).clone());
    let (overlay, backdrop) =
        (Overlay { controls, previews: Vec::new() }, Backdrop { inverted: true, ..GRID });
    let dark = Frame { backdrop: &backdrop, ..frame(&board, camera((0.0, 0.0), 1.0), &overlay) };
    let picture = Picture::settled(&mut renderer(), &dark);
    assert_eq!([5, 45, 95].map(|x| picture.at(x, 5)[0]), [222, 0, 33]);
}
