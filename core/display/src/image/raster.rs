//! Pixel formats.

use std::io::Cursor;

use image::{DynamicImage, ImageDecoder, ImageReader, imageops::FilterType, metadata::Orientation};

use super::{ImageError, ImageFormat};

pub(super) fn format(bytes: &[u8]) -> Option<ImageFormat> {
    match image::guess_format(bytes).ok()? {
        image::ImageFormat::Png => Some(ImageFormat::Png),
        image::ImageFormat::Jpeg => Some(ImageFormat::Jpeg),
        image::ImageFormat::Gif => Some(ImageFormat::Gif),
        image::ImageFormat::WebP => Some(ImageFormat::WebP),
        image::ImageFormat::Bmp => Some(ImageFormat::Bmp),
        _ => None,
    }
}

fn open(bytes: &[u8]) -> Result<(impl ImageDecoder, Orientation), ImageError> {
    let reader = ImageReader::new(Cursor::new(bytes)).with_guessed_format().map_err(ImageError::damaged)?;
    let mut decoder = reader.into_decoder().map_err(ImageError::damaged)?;
    let orientation = decoder.orientation().unwrap_or(Orientation::NoTransforms);
    Ok((decoder, orientation))
}

pub(super) fn dimensions(bytes: &[u8]) -> Result<(u32, u32), ImageError> {
    use Orientation::{Rotate90, Rotate90FlipH, Rotate270, Rotate270FlipH};
    let (decoder, orientation) = open(bytes)?;
    let (width, height) = decoder.dimensions();
    if width == 0 || height == 0 {
        return Err(ImageError::damaged("it has no pixels"));
    }
    let sideways = matches!(orientation, Rotate90 | Rotate270 | Rotate90FlipH | Rotate270FlipH);
    Ok(if sideways { (height, width) } else { (width, height) })
}

pub(super) fn decode(bytes: &[u8], width: u32, height: u32) -> Result<Vec<u8>, ImageError> {
    let (decoder, orientation) = open(bytes)?;
    let mut picture = DynamicImage::from_decoder(decoder).map_err(ImageError::damaged)?;
    picture.apply_orientation(orientation);
    let has_alpha = picture.color().has_alpha();
    let mut rgba = picture.into_rgba8();
    // Before scaling, so that the colour of unseen pixels does not bleed into edges.
    if has_alpha {
        for [r, g, b, a] in rgba.as_chunks_mut().0 {
            for channel in [r, g, b] {
                *channel = ((u16::from(*channel) * u16::from(*a) + 127) / 255) as u8;
            }
        }
    }
    if rgba.dimensions() == (width, height) {
        return Ok(rgba.into_raw());
    }
    Ok(DynamicImage::from(rgba).resize_exact(width, height, FilterType::Triangle).into_bytes())
}
