//! Opening, panning, editing and zooming, in the motions that the peers are timed with.

use std::{
    convert::Infallible,
    path::Path,
    time::{Duration, Instant},
};

use edgewise_display::DisplayList;
use edgewise_editor::host::FilesRequest;
use edgewise_model::{CellKey, Model};
use kurbo::Vec2;

use super::{
    Figures,
    host::{Host, VIEW},
    percentile,
};
use crate::{convert, failure::Failure};

const FRAMES: u32 = 60;
/// A motion that is slow stops after this long, and after three frames at the least.
const PATIENCE: Duration = Duration::from_secs(4);

pub(super) fn measure(host: &mut Host, file: &Path, figures: &mut Figures) -> Result<(), Failure> {
    let start = Instant::now();
    host.editor.handle(FilesRequest::Launch { paths: vec![std::path::absolute(file)?], action: None });
    host.editor.wait_for_jobs();
    let Some(bounds) = host.editor.page().scene.bounds() else {
        // The editor tells only its user why a file was refused.
        convert::open(file)?;
        return Err(Failure::Refused(format!("{}: the first page is empty", file.display())));
    };
    let corner = bounds.origin().floor();
    host.settled(|host| host.look(corner, 1.0))?;
    figures.time("open", start.elapsed());

    let pan = motion(|i| host.shown(|host| host.look(corner + Vec2::new(7.0, 5.0) * i, 1.0)))?;

    let vertex = edited_vertex(host.editor.page().model);
    let state = vertex.and_then(|vertex| host.editor.page().scene.state(vertex));
    let in_view = state.map_or(corner, |state| state.bounds().origin() - Vec2::new(220.0, 20.0));
    host.settled(|host| host.look(in_view, 1.0))?;
    let edit =
        motion(|i| host.settled(|host| shift(host, vertex, if i % 2.0 == 1.0 { 10.0 } else { -10.0 })))?;

    let fit = (f64::from(VIEW[0]) / bounds.width()).min(f64::from(VIEW[1]) / bounds.height()).min(1.0);
    host.settled(|host| host.look(corner, fit))?;
    let pan_fit = motion(|i| host.shown(|host| host.look(corner + Vec2::new(3.0, 2.0) * i / fit, fit)))?;

    let zoom = motion(|i| host.shown(|host| host.look(corner, fit.powf(1.0 - i / f64::from(FRAMES)))))?;

    let motions = [("pan", pan), ("edit", edit), ("pan_fit", pan_fit), ("zoom", zoom)];
    for (name, times) in &motions {
        figures.time(name, percentile(times, 0.5));
    }
    figures.time("p95", motions.iter().map(|(_, times)| percentile(times, 0.95)).max().unwrap_or_default());
    // That zoom ends where the first frame's tiles still are, so these end at scales that have none.
    let mut wrong_pixels = 0;
    let settles = (0..5).map(|step| {
        host.shown(|host| host.look(corner, 1.01 * fit.powf(f64::from(step) / 4.0)))?;
        let time = host.settled(|_| {})?;
        wrong_pixels += host.wrong_pixels()?;
        Ok::<_, Failure>(time)
    });
    let settles = settles.collect::<Result<Vec<_>, _>>()?;
    figures.0.insert("wrong_pixels".into(), wrong_pixels.into());
    figures.time("settle", settles[0]);
    figures.time("slowest_settle", settles.into_iter().max().unwrap_or_default());

    host.look(corner, fit);
    let start = Instant::now();
    host.renderer.render_uncached(&host.editor.frame())?;
    figures.time("redraw", start.elapsed());
    figures.time("blit", percentile(&host.renderer.time_blits(VIEW, FRAMES as usize)?, 0.5));
    Ok(())
}

/// The times of a motion's frames, which count from 1.
fn motion(mut frame: impl FnMut(f64) -> Result<Duration, Failure>) -> Result<Vec<Duration>, Failure> {
    let start = Instant::now();
    (1..=FRAMES).take_while(|&i| i <= 3 || start.elapsed() < PATIENCE).map(|i| frame(i.into())).collect()
}

/// The one that the peers move, or else the first that is connected, or else the first.
pub(super) fn edited_vertex(model: &Model) -> Option<CellKey> {
    let mut vertices = model.cells().filter(|&cell| model[cell].is_vertex());
    let connected = || model.cells().find(|&cell| model[cell].is_vertex() && model.edges(cell).len() > 0);
    model.find("v1").or_else(connected).or_else(|| vertices.next())
}

fn shift(host: &mut Host, vertex: Option<CellKey>, by: f64) {
    let Ok(()) = host.editor.edit(|model| {
        if let Some(vertex) = vertex {
            model.update_geometry(vertex, |geometry| geometry.translate(Vec2::new(by, 0.0)));
        }
        Ok::<_, Infallible>(())
    });
}
