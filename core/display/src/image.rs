//! Pictures inside diagrams: kept as their files' bytes, and decoded only at the size that is wanted.

mod address;
mod browser_svg;
mod data_uri;
mod raster;
mod svg;

use std::fmt;
use std::hash::{DefaultHasher, Hasher};

pub use address::{clip_art_path, is_remote};
use kurbo::Size;

/// The file formats that an [`Image`] can have.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs, reason = "the formats' own names")]
pub enum ImageFormat {
    Png,
    Jpeg,
    Gif,
    WebP,
    Bmp,
    Svg,
}

impl ImageFormat {
    /// The media type, such as `image/png`.
    pub fn media_type(self) -> &'static str {
        match self {
            Self::Png => "image/png",
            Self::Jpeg => "image/jpeg",
            Self::Gif => "image/gif",
            Self::WebP => "image/webp",
            Self::Bmp => "image/bmp",
            Self::Svg => "image/svg+xml",
        }
    }
}

/// Why a picture cannot be used.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ImageError {
    /// The text is not a `data:` URI.
    #[error("the image is not a data URI")]
    NotDataUri,
    /// The bytes are in no supported format.
    #[error("the image is not PNG, JPEG, GIF, WebP, BMP or SVG")]
    UnknownFormat,
    /// The file, of this many bytes, is larger than the limit.
    #[error("the image has {0} bytes; the limit is {limit}", limit = Image::MAX_BYTES)]
    TooManyBytes(usize),
    /// The picture, of this width and height, is larger than [`Image::MAX_PIXELS`].
    #[error("the image has {0} by {1} pixels; the limit is {limit} in all", limit = Image::MAX_PIXELS)]
    TooManyPixels(u32, u32),
    /// The decoder refused the file, for this reason.
    #[error("the image is damaged: {0}")]
    Damaged(String),
}

impl ImageError {
    fn damaged(cause: impl fmt::Display) -> Self {
        Self::Damaged(cause.to_string())
    }
}

/// Decoded pixels.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Pixels {
    /// Pixels in a row.
    pub width: u32,
    /// Rows.
    pub height: u32,
    /// Premultiplied sRGB RGBA, from the top left, with no padding.
    pub data: Vec<u8>,
}

/// An encoded picture. It never refers to a file or to the network.
pub struct Image {
    bytes: Vec<u8>,
    format: ImageFormat,
    size: Size,
    identity: u64,
    tree: Option<resvg::usvg::Tree>,
}

impl Image {
    /// The largest file.
    pub(crate) const MAX_BYTES: usize = 64 << 20;
    /// The most pixels in a file, and in a decoded picture.
    pub const MAX_PIXELS: u64 = 64 << 20;

    /// Takes a file, whose format is told from its content. No pixels are decoded.
    pub fn from_bytes(bytes: impl Into<Vec<u8>>) -> Result<Self, ImageError> {
        let bytes = bytes.into();
        if bytes.len() > Self::MAX_BYTES {
            return Err(ImageError::TooManyBytes(bytes.len()));
        }
        let (format, size, tree) = if let Some(format) = raster::format(&bytes) {
            let (width, height) = raster::dimensions(&bytes)?;
            check_pixels(width, height)?;
            (format, Size::new(width.into(), height.into()), None)
        } else {
            let tree = svg::parse(&bytes)?;
            (ImageFormat::Svg, Size::new(tree.size().width().into(), tree.size().height().into()), Some(tree))
        };
        let mut hasher = DefaultHasher::new();
        hasher.write(&bytes);
        Ok(Self { identity: hasher.finish(), bytes, format, size, tree })
    }

    /// Reads a `data:` URI: standard, or in base64 with no `;base64`, as styles hold it.
    pub fn from_data_uri(uri: &str) -> Result<Self, ImageError> {
        Self::from_bytes(data_uri::decode(uri)?)
    }

    /// The picture as a standard `data:` URI.
    pub fn to_data_uri(&self) -> String {
        data_uri::encode(self.format, &self.bytes)
    }

    /// The file.
    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// The file's format.
    pub fn format(&self) -> ImageFormat {
        self.format
    }

    /// The natural size in pixels, after any turn that a camera noted in the file.
    pub fn size(&self) -> Size {
        self.size
    }

    /// A hash of the file, for caches within one process.
    pub fn identity(&self) -> u64 {
        self.identity
    }

    /// The parsed picture, if it is SVG.
    pub fn svg_tree(&self) -> Option<&resvg::usvg::Tree> {
        self.tree.as_ref()
    }

    /// The size worth decoding to cover `wanted` pixels, with no side over `max_side`.
    /// Only a vector picture grows past its natural size.
    pub fn decode_size(&self, wanted: Size, max_side: u32) -> (u32, u32) {
        let cap = if self.tree.is_some() { Size::INFINITY } else { self.size };
        let side = |wanted: f64, cap: f64| (wanted.abs().ceil().min(cap) as u32).min(max_side).max(1);
        (side(wanted.width, cap.width), side(wanted.height, cap.height))
    }

    /// Decodes the picture, or an animation's first frame, stretched to this size. Nothing is cached.
    pub fn pixels(&self, width: u32, height: u32) -> Result<Pixels, ImageError> {
        let (width, height) = (width.max(1), height.max(1));
        check_pixels(width, height)?;
        let data = match &self.tree {
            Some(tree) => svg::render(tree, width, height)?,
            None => raster::decode(&self.bytes, width, height)?,
        };
        Ok(Pixels { width, height, data })
    }
}

impl PartialEq for Image {
    fn eq(&self, other: &Self) -> bool {
        self.identity == other.identity && self.bytes == other.bytes
    }
}

impl fmt::Debug for Image {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Image")
            .field("format", &self.format)
            .field("size", &self.size)
            .finish_non_exhaustive()
    }
}

fn check_pixels(width: u32, height: u32) -> Result<(), ImageError> {
    let fits = u64::from(width) * u64::from(height) <= Image::MAX_PIXELS;
    if fits { Ok(()) } else { Err(ImageError::TooManyPixels(width, height)) }
}

#[cfg(test)]
mod tests;
