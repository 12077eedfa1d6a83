//! Work on the whole page: searching it, saving it and editing all of it at once.

use std::time::{Duration, Instant};

use edgewise_display::DisplayList;
use edgewise_editor::host::{CanvasRequest, Request, ShellUpdate, Update};
use kurbo::{Point, Vec2};
use serde_json::{Value, json};

use super::{Figures, host::Host, motions::edited_vertex, percentile};
use crate::failure::Failure;

/// Each figure runs until the frame is exact, and each edit is checked to have happened.
pub(super) fn measure(host: &mut Host, figures: &mut Figures) -> Result<(), Failure> {
    let page = host.editor.page();
    let vertex = edited_vertex(page.model).filter(|&vertex| page.scene.state(vertex).is_some());
    let vertex = vertex.ok_or_else(|| Failure::Refused("the page has no vertex to edit".into()))?;
    let place = |host: &Host| host.editor.page().scene.state(vertex).map(|state| state.bounds());
    let cells = |host: &Host| host.editor.page().model.cell_count();
    let (before, count) = (place(host).unwrap_or_default(), cells(host));

    figures.time("hit", percentile(&hits(host), 0.95));
    figures.time("save", save(host)?);

    // The grip is near the top, where a container can be taken too.
    let grip = Point::new(640.0, 400.0);
    let origin = Point::new(before.center().x, before.y0 + before.height().min(20.0) / 2.0) - grip.to_vec2();
    host.settled(|host| host.look(origin, 1.0))?;
    figures.time("select_all", host.settled(|host| host.editor.handle(Request::action("select-all")))?);

    let pointer = |phase: &str, step: u32| {
        let Point { x, y } = grip + Vec2::new(7.0, 5.0) * f64::from(step);
        request(
            json!({"area": "canvas", "type": "pointer", "phase": phase, "x": x, "y": y, "buttons": u8::from(phase != "up")}),
        )
    };
    host.editor.handle(pointer("down", 0)?);
    let mut moves = Vec::new();
    for step in 1..=30 {
        let request = pointer("move", step)?;
        moves.push(host.shown(|host| host.editor.handle(request))?);
    }
    figures.time("drag", percentile(&moves, 0.5));
    figures.time("slowest_drag", moves.iter().copied().max().unwrap_or_default());
    let release = pointer("up", 30)?;
    figures.time("drop", host.settled(|host| host.editor.handle(release))?);
    happened("drag", place(host) != Some(before))?;

    let mut copied = String::new();
    let copy = |host: &mut Host| {
        host.editor.handle(Request::action("copy"));
        for update in host.editor.take_updates() {
            if let Update::Shell(ShellUpdate::WriteClipboard { text }) = update {
                copied = text;
            }
        }
    };
    figures.time("copy", host.settled(copy)?);
    figures.time("delete", host.settled(|host| host.editor.handle(Request::action("delete")))?);
    happened("delete", cells(host) < count)?;
    figures.time("undo", host.settled(|host| host.editor.handle(Request::action("undo")))?);
    happened("undo", cells(host) == count)?;

    let find = request(json!({"area": "chrome", "type": "find", "query": {"text": "e 1"}}))?;
    figures.time("search", host.shown(|host| host.editor.handle(find))?);
    host.editor.handle(request(json!({"area": "chrome", "type": "find", "query": null}))?);

    let paste = |host: &mut Host| {
        host.editor.handle(CanvasRequest::Paste { text: copied, at: None });
        host.editor.wait_for_jobs();
    };
    figures.time("paste", host.settled(paste)?);
    happened("paste", cells(host) > count)
}

/// A request as the webview sends it.
fn request(json: Value) -> Result<Request, Failure> {
    Ok(serde_json::from_value(json)?)
}

fn happened(operation: &str, it_did: bool) -> Result<(), Failure> {
    if it_did {
        Ok(())
    } else {
        Err(Failure::Refused(format!("the {operation} changed nothing on this page")))
    }
}

/// The times to find the topmost cell at a thousand points spread evenly over the page.
fn hits(host: &Host) -> Vec<Duration> {
    let scene = host.editor.page().scene;
    let bounds = scene.bounds().unwrap_or_default();
    let hit = |index: u32| {
        let [x, y] = [0.754_877_666, 0.569_840_291].map(|step: f64| (step * f64::from(index)).fract());
        let (point, start) = (bounds.origin() + (x * bounds.width(), y * bounds.height()), Instant::now());
        std::hint::black_box(scene.hits(point, 4.0).next());
        start.elapsed()
    };
    (0..1000).map(hit).collect()
}

/// The time to write the document and sync it, to a file that is removed again.
fn save(host: &Host) -> Result<Duration, Failure> {
    let folder = tempfile::tempdir()?;
    let start = Instant::now();
    host.editor.file().snapshot().save(folder.path().join("bench.drawio"))?;
    Ok(start.elapsed())
}
