//! The picture in the window, from one frame to the next.

use std::time::{Duration, Instant};

use edgewise_display::{Backdrop, Camera, Color, DisplayList, Frame};
use kurbo::{Rect, Vec2};

use crate::{
    PixelRect, RenderError, Status,
    cache::{Refill, Source, TileCache, Window},
    encode::{Ground, View},
    paint::{Blit, Painter, Pass},
    target::{Readback, Target},
};

/// Time for new tiles while the scale changes. They are soon out of date, so they get little.
const ZOOMING: Duration = Duration::from_millis(2);
/// Time for new tiles while the view moves, or a zoom leaves gaps.
const PANNING: Duration = Duration::from_millis(7);
/// Time for new tiles at rest: as long as input may be kept waiting.
const RESTING: Duration = Duration::from_millis(24);
/// Time for a page that has just come into view, so that it seldom appears in pieces.
const ARRIVING: Duration = Duration::from_millis(80);

/// The pixels that a camera sees. Its origin is snapped to whole ones, so that tiles fit without resampling.
pub(crate) fn window(list: &dyn DisplayList, camera: Camera) -> Window {
    let scale = camera.zoom * camera.pixel_ratio;
    let scale = if scale.is_nan() { 1.0 } else { scale.clamp(1e-12, 1e6) };
    let corner = (camera.origin.to_vec2() * scale + Vec2::splat(0.5)).floor().to_point();
    let corner = PixelRect::around(Rect::from_points(corner, corner));
    let size = camera.size * camera.pixel_ratio;
    let size = [size.width, size.height].map(|side| (side.round() as u32).max(1));
    Window { page: list.identity(), scale, area: PixelRect::of_size(size).shifted(corner.x0, corner.y0) }
}

/// Ever wider and coarser windows around a camera, each with at most a quarter of its pixels, up to the whole page.
pub(crate) fn surroundings(list: &dyn DisplayList, camera: Camera) -> impl Iterator<Item = Window> {
    let (own, page) = (window(list, camera), list.bounds().unwrap_or_default());
    let wider = move |seen: &Rect| {
        let goes_on = *seen == camera.visible() || !seen.contains_rect(page);
        goes_on.then(|| seen.inflate(seen.width() * 1.5, seen.height() * 1.5))
    };
    std::iter::successors(Some(camera.visible()), wider).skip(1).take(4).map(move |seen| {
        let scale = (f64::from(own.area.width()) / seen.width() / 2.0).log2().floor().exp2();
        Window { scale, area: PixelRect::around(seen.scale_from_origin(scale)), ..own }
    })
}

/// What the target holds.
struct Shown {
    window: Window,
    source: Source,
    /// The pixels under the overlay.
    overlay: PixelRect,
}

struct Screen {
    target: Target,
    binding: wgpu::BindGroup,
    readback: Option<Readback>,
    /// The pixels that changed since they were last read back.
    unread: PixelRect,
    shown: Option<Shown>,
}

#[derive(Default)]
pub(crate) struct Canvas {
    cache: TileCache,
    screen: Option<Screen>,
    /// Time for new tiles in the last frame.
    budget: Duration,
}

impl Canvas {
    pub(crate) fn draw(&mut self, painter: &mut Painter, frame: &Frame<'_>) -> Result<Status, RenderError> {
        let start = Instant::now();
        let window = window(frame.list, frame.camera);
        let ground = Ground::new(frame.backdrop, frame.list);
        let screen = Screen::fitted(&mut self.screen, painter, window)?;
        let before = screen.shown.take().filter(|shown| shown.window.page == window.page);
        let moved = before.as_ref().is_none_or(|shown| shown.window != window);
        let zooming = before.as_ref().is_some_and(|shown| shown.window.scale != window.scale);
        self.budget = match &before {
            None => ARRIVING,
            Some(shown) if zooming && shown.source != Source::Gaps => ZOOMING,
            Some(_) if moved => PANNING,
            // A pause between two wheel steps is not yet rest.
            Some(_) => (self.budget * 2).min(RESTING),
        };
        let deadline = start + self.budget;

        self.cache.sync(frame.list, &ground);
        // A scale on the way is never seen twice, so a zoom fills in powers of two, which are.
        let passing = zooming && !self.cache.has(window);
        let filled =
            if passing { window.at_scale((window.scale.log2() + 0.3).floor().exp2()) } else { window };
        // A few sharp scraps look worse than an even blur, so a scale is begun only if it can soon be finished.
        let hopeless = passing && self.budget == ZOOMING && self.cache.estimate(filled) > ZOOMING * 4;
        let refill = if hopeless {
            Refill::default()
        } else {
            self.cache.refill(painter, frame.list, &ground, filled, deadline)?
        };

        let kept = before.filter(|shown| !moved && shown.source == Source::Own);
        let dirty = kept.map_or(window.area, |shown| {
            refill.painted.intersect(window.area).union(shown.overlay.shifted(window.area.x0, window.area.y0))
        });
        let source = self.cache.compose(painter, &screen.target, window, dirty, ground.paper());
        let pass = Pass { target: &screen.target, deadline: Some(deadline.min(Instant::now() + ZOOMING)) };
        let view = View::screen(window.scale, window.area, &ground);
        let (overlay, complete) = painter.overlay(pass, view, frame.overlay, frame.camera.pixel_ratio);
        screen.shown = Some(Shown { window, source, overlay });

        let exact = refill.exact && filled == window && complete;
        // Until a still view is exact, all of its pictures must stay, or it would never be.
        if exact || moved {
            painter.trim();
        }
        let changed =
            if source == Source::Own { dirty } else { window.area }.within(window.area).union(overlay);
        screen.unread = screen.unread.union(changed);
        painter.gpu.check().map(|()| Status { exact, changed })
    }

    /// Tells whether all of the camera's tiles are there.
    pub(crate) fn prefetch(
        &mut self,
        painter: &mut Painter,
        list: &dyn DisplayList,
        window: Window,
        backdrop: &Backdrop,
    ) -> Result<bool, RenderError> {
        let ground = Ground::new(backdrop, list);
        check_size(painter, window)?;
        self.cache.sync(list, &ground);
        let refill = self.cache.refill(painter, list, &ground, window, Instant::now() + PANNING)?;
        if let Some(Screen { shown: Some(shown), .. }) = &mut self.screen
            && shown.window.scale == window.scale
            && !refill.painted.intersect(shown.window.area).is_empty()
        {
            // The next frame will find these patches done, and must take them all the same.
            shown.source = Source::Stretched;
        }
        Ok(refill.exact)
    }

    /// Waits until the last frame is in main memory.
    pub(crate) fn read_back(&mut self, painter: &Painter) -> Result<(), RenderError> {
        let Some(Screen { target, readback, unread, .. }) = &mut self.screen else { return Ok(()) };
        let readback = readback.get_or_insert_with(|| Readback::new(&painter.gpu, target.size()));
        readback.fetch(&painter.gpu, target, std::mem::take(unread))
    }

    /// The bytes that were last read back, and their stride.
    pub(crate) fn rows(&self) -> (&[u8], usize) {
        let readback = self.screen.as_ref().and_then(|screen| screen.readback.as_ref());
        readback.map(|readback| (readback.bytes(), readback.stride)).unwrap_or_default()
    }

    /// Draws the last frame over a part of another texture, after clearing that if there is a colour.
    pub(crate) fn present(
        &self,
        painter: &mut Painter,
        view: &wgpu::TextureView,
        to: PixelRect,
        clear: Option<Color>,
    ) {
        if let Some(screen) = &self.screen {
            painter.blit(
                view,
                &[Blit { texture: &screen.binding, from: Rect::new(0.0, 0.0, 1.0, 1.0), to }],
                clear,
            );
        }
    }
}

fn check_size(painter: &Painter, window: Window) -> Result<(), RenderError> {
    let [width, height] = window.area.size();
    let fits = width.max(height) <= painter.gpu.device.limits().max_texture_dimension_2d;
    if fits { Ok(()) } else { Err(RenderError::Size { width, height }) }
}

impl Screen {
    /// The screen, made anew if it does not have the window's size.
    fn fitted<'a>(
        screen: &'a mut Option<Self>,
        painter: &Painter,
        window: Window,
    ) -> Result<&'a mut Self, RenderError> {
        check_size(painter, window)?;
        let size = window.area.size();
        // The window that was shown differs in size, so nothing of it is kept but the knowledge of its page.
        let shown = screen.take_if(|screen| screen.target.size() != size).and_then(|screen| screen.shown);
        Ok(screen.get_or_insert_with(|| {
            let target = Target::new(&painter.gpu, size);
            Self {
                binding: painter.bind(&target),
                target,
                readback: None,
                unread: PixelRect::default(),
                shown,
            }
        }))
    }
}
