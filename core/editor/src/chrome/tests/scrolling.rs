use std::time::{Duration, Instant};

use edgewise_display::Camera;
use kurbo::Point;
use serde_json::{Value, json};

use super::Window;

impl Window {
    /// A page with one shape at each of these places, seen from its origin.
    fn with_shapes(places: &[(f64, f64)]) -> Self {
        let mut window = Self::new();
        for &(x, y) in places {
            let cell = window.add("", "");
            window.place(cell, x, y);
        }
        window.look_from(0.0, 0.0);
        window
    }

    fn look_from(&mut self, x: f64, y: f64) {
        self.editor.set_camera(Camera { origin: Point::new(x, y), zoom: 1.0, ..self.editor.page().camera });
    }

    fn is_lost(&mut self) -> bool {
        !self.view("states")["disabled"].as_array().unwrap().contains(&json!("back-to-content"))
    }

    fn go_back(&mut self) -> Point {
        assert!(self.is_lost());
        self.run("back-to-content");
        let now = Instant::now();
        self.editor.tick(now);
        self.editor.tick(now + Duration::from_secs(1));
        assert!(!self.is_lost());
        self.editor.page().camera.visible().center().round()
    }
}

#[test]
fn a_bar_shows_only_where_the_diagram_overflows_and_never_when_presenting() {
    let mut window = Window::with_shapes(&[(100.0, 100.0), (100.0, 50_000.0)]);
    let bars = window.view("scrollBars");
    assert_eq!([&bars["across"], &bars["down"][1]], [&Value::Null, &json!(32.0)]);

    let mut updates = Vec::new();
    for y in 0..60 {
        window.look_from(0.0, y.into());
        updates.extend(window.editor.take_updates());
    }
    assert_eq!(updates.len(), 1, "the thumb moved by one pixel: {updates:?}");
    window.run("present");
    assert_eq!(window.view("scrollBars")["down"], Value::Null);
}

#[test]
fn the_thumb_stays_under_the_pointer_and_reaches_both_ends() {
    let mut window = Window::with_shapes(&[(100.0, 100.0), (5000.0, 100.0)]);
    window.look_from(20_000.0, 0.0);
    window.view("scrollBars");
    for to in [900.0, 400.0, 100.0] {
        window.request(json!({"type": "scroll", "vertical": false, "to": to}));
        assert_eq!(window.view("scrollBars")["across"][0], to);
    }
    window.request(json!({"type": "scroll", "vertical": false, "to": null}));
    for (to, x) in [(-500.0, 100.0), (5000.0, 5080.0)] {
        window.request(json!({"type": "scroll", "vertical": false, "to": to}));
        let center = window.editor.page().camera.visible().center();
        assert!(center.distance(Point::new(x, 400.0)) < 10.0, "{center}");
    }
}

#[test]
fn a_diagram_with_long_wrapped_labels_opens_in_the_middle_with_no_bars() {
    let (mut source, mut window) = (Window::new(), Window::new());
    source.add(&"a few words ".repeat(8), "whiteSpace=wrap;html=1;verticalAlign=top;");
    window.editor.open_document(source.editor.file().snapshot());
    let page = window.editor.page();
    assert_eq!(page.camera.visible().center().round(), page.scene.content_bounds().unwrap().center().round());
    assert_eq!(
        window.view("scrollBars"),
        json!({"area": "chrome", "type": "scrollBars", "across": null, "down": null})
    );
}

#[test]
fn the_way_back_is_offered_only_while_nothing_is_in_view() {
    assert!(!Window::with_shapes(&[]).is_lost());

    let mut small = Window::with_shapes(&[(100.0, 100.0), (300.0, 100.0)]);
    small.look_from(350.0, 0.0);
    assert!(!small.is_lost());
    small.look_from(-9000.0, 0.0);
    assert!(small.go_back().distance(Point::new(240.0, 120.0)) < 2.0);

    let mut hollow = Window::with_shapes(&[(100.0, 100.0), (9000.0, 9000.0)]);
    assert!(!hollow.is_lost());
    hollow.look_from(5000.0, 5000.0);
    assert!(hollow.go_back().distance(Point::new(9080.0 - 576.0, 9040.0 - 360.0)) < 2.0);
}
