//! Picture tests. They need an adapter; Mesa's lavapipe will do.

mod board;
mod cache;
mod drawing;
mod scene;

use std::sync::{LazyLock, Mutex, MutexGuard, PoisonError};

use edgewise_display::{Backdrop, Camera, Color, DisplayList, Frame, Overlay};
use kurbo::{Point, Size};

use crate::{Gpu, Renderer};

/// One renderer for all tests, because building pipelines is the slow part.
fn renderer() -> MutexGuard<'static, Renderer> {
    static SHARED: LazyLock<Mutex<Renderer>> = LazyLock::new(|| Mutex::new(Renderer::new(gpu())));
    SHARED.lock().unwrap_or_else(PoisonError::into_inner)
}

fn gpu() -> Gpu {
    Gpu::headless().expect("an adapter, such as lavapipe from mesa-vulkan-drivers")
}

const GRID: Backdrop = Backdrop {
    paper: Color::WHITE,
    grid: Some((10.0, Color::rgb(220, 220, 220))),
    sheets: None,
    inverted: false,
};

fn camera(origin: impl Into<Point>, zoom: f64) -> Camera {
    Camera { origin: origin.into(), zoom, size: Size::new(500.0, 400.0), pixel_ratio: 1.0 }
}

/// Rows of RGBA.
#[derive(Clone)]
struct Picture {
    width: usize,
    bytes: Vec<u8>,
}

impl Picture {
    fn exported(list: &dyn DisplayList, origin: impl Into<Point>, scale: f64, size: [u32; 2]) -> Self {
        let bytes = renderer().export(list, origin.into(), scale, size, Color::WHITE).unwrap();
        Self { width: size[0] as usize, bytes }
    }

    /// The picture once the camera has rested.
    fn settled(renderer: &mut Renderer, frame: &Frame<'_>) -> Self {
        for _ in 0..5000 {
            let pixels = renderer.render(frame).unwrap();
            if pixels.status.exact {
                let width = pixels.width as usize;
                let rows = pixels.bytes.chunks(pixels.stride).flat_map(|row| row[..width * 4].chunks(4));
                return Self {
                    width,
                    bytes: rows.flat_map(|bgra| [bgra[2], bgra[1], bgra[0], bgra[3]]).collect(),
                };
            }
        }
        panic!("the picture never became exact");
    }

    fn at(&self, x: usize, y: usize) -> [u8; 4] {
        self.bytes.as_chunks().0[y * self.width + x]
    }

    /// How many pixels' worth of white has been covered, judged by green.
    fn ink(&self) -> f64 {
        self.bytes.chunks(4).map(|pixel| f64::from(255 - pixel[1]) / 255.0).sum()
    }

    /// Rounding may differ by a step or two; a seam or a stale patch differs by far more.
    #[track_caller]
    fn assert_same(&self, other: &[u8]) {
        assert_eq!(self.bytes.len(), other.len());
        let differences = self.bytes.iter().zip(other).map(|(a, b)| a.abs_diff(*b));
        let (at, worst) = differences.enumerate().max_by_key(|(_, difference)| *difference).unwrap();
        assert!(worst <= 3, "differs by {worst} at {}, {}", at / 4 % self.width, at / 4 / self.width);
    }
}

/// Rests the camera, checks the tiles against an uncached draw, and gives the picture.
#[track_caller]
fn assert_cached_is_uncached(renderer: &mut Renderer, list: &dyn DisplayList, camera: Camera) -> Picture {
    let frame = Frame { list, camera, backdrop: &GRID, overlay: &Overlay::default() };
    let picture = Picture::settled(renderer, &frame);
    picture.assert_same(&renderer.render_uncached(&frame).unwrap());
    picture
}
