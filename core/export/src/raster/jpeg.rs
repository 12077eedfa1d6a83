//! JPEG. Its encoder pulls pixels, so it is shown a picture that draws each band as it is reached.

use std::cell::RefCell;
use std::io::{self, Write};

use edgewise_display::Color;
use image::{GenericImageView, ImageError, Rgb, codecs::jpeg::JpegEncoder};

use super::{Bands, Rasterizer};
use crate::{ExportError, Page};

/// What common decoders accept.
const MAX_SIDE: u32 = 65_500;

/// Writes a page as JPEG, with a quality from 1 to 100. What would be transparent lies on white.
pub fn write_jpeg(
    page: &Page,
    quality: u8,
    rasterizer: &mut dyn Rasterizer,
    out: &mut dyn Write,
) -> Result<(), ExportError> {
    let Color { r, g, b, a } = page.background;
    let on_white = |channel: u8| 255 - (u16::from(255 - channel) * u16::from(a) / 255) as u8;
    let page = Page { background: Color::rgb(on_white(r), on_white(g), on_white(b)), ..*page };
    let bands = Bands::new(page, rasterizer, MAX_SIDE)?;
    let picture = LazyPicture {
        size: (bands.width, bands.height),
        state: RefCell::new(State { bands, band: Vec::new(), start: 0, failure: None }),
    };
    let out = UntilFailure { out, picture: &picture };
    let outcome = JpegEncoder::new_with_quality(out, quality.clamp(1, 100)).encode_image(&picture);
    match (picture.state.into_inner().failure, outcome) {
        (Some(failure), _) => Err(failure),
        (None, Err(ImageError::IoError(error))) => Err(error.into()),
        (None, outcome) => outcome.map_err(ExportError::encoding),
    }
}

struct LazyPicture<'a> {
    size: (u32, u32),
    state: RefCell<State<'a>>,
}

struct State<'a> {
    bands: Bands<'a>,
    band: Vec<u8>,
    /// Where the band starts among the bytes of the whole picture.
    start: u64,
    failure: Option<ExportError>,
}

impl GenericImageView for LazyPicture<'_> {
    type Pixel = Rgb<u8>;

    fn dimensions(&self) -> (u32, u32) {
        self.size
    }

    fn get_pixel(&self, x: u32, y: u32) -> Rgb<u8> {
        let state = &mut *self.state.borrow_mut();
        let at = (u64::from(y) * u64::from(self.size.0) + u64::from(x)) * 4;
        let end = state.start + state.band.len() as u64;
        if at >= end && state.failure.is_none() {
            match state.bands.next_band() {
                Ok(band) => (state.start, state.band) = (end, band.unwrap_or_default()),
                Err(error) => state.failure = Some(error),
            }
        }
        let pixel = state.band.get((at - state.start) as usize..).and_then(<[u8]>::first_chunk);
        Rgb(pixel.copied().unwrap_or_default())
    }
}

/// Reading a pixel cannot fail, so a failure to draw stops the encoder at its next write.
struct UntilFailure<'a, 'b> {
    out: &'a mut dyn Write,
    picture: &'a LazyPicture<'b>,
}

impl Write for UntilFailure<'_, '_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        match self.picture.state.borrow().failure {
            Some(_) => Err(io::ErrorKind::Other.into()),
            None => self.out.write(bytes),
        }
    }

    fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }
}
