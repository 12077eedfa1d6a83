//! The fonts, stencils and clip art that Edgewise carries inside its programs. This crate is not API.
//!
//! The build script takes them from pinned npm packages. The bytes sit in functions that are never inlined, because a
//! constant or a static would also be copied into this crate's metadata, which every dependent crate reads.

#![doc(hidden)]

use std::io::Read;
use std::ops::Range;

/// The bundled family with the metrics of Helvetica and Arial.
pub const SANS: &str = "Arimo";
/// The bundled family with the metrics of Times.
pub const SERIF: &str = "Tinos";
/// The bundled family with the metrics of Courier.
pub const MONOSPACE: &str = "Cousine";

/// A bundled TrueType face.
#[derive(Debug, Clone, Copy)]
#[non_exhaustive]
pub struct Font {
    /// [`SANS`], [`SERIF`] or [`MONOSPACE`].
    pub family: &'static str,
    /// Whether its weight is 700 and not 400.
    pub bold: bool,
    /// Whether it slants.
    pub italic: bool,
    /// The font file.
    pub data: &'static [u8],
}

macro_rules! asset {
    ($($part:literal),+) => { concat!(env!("EDGEWISE_ASSETS"), "/", $($part),+) };
}

/// The three families, each as regular, bold, italic and bold italic.
#[inline(never)]
pub fn fonts() -> [Font; 12] {
    macro_rules! faces {
        ($($family:literal),+) => { [$(
            Font { family: $family, bold: false, italic: false, data: include_bytes!(asset!($family, "_400Regular.ttf")) },
            Font { family: $family, bold: true, italic: false, data: include_bytes!(asset!($family, "_700Bold.ttf")) },
            Font { family: $family, bold: false, italic: true, data: include_bytes!(asset!($family, "_400Regular_Italic.ttf")) },
            Font { family: $family, bold: true, italic: true, data: include_bytes!(asset!($family, "_700Bold_Italic.ttf")) },
        )+] };
    }
    faces!("Arimo", "Tinos", "Cousine")
}

/// Sorted by path.
static INDEX: &[(&str, Range<usize>)] = include!(asset!("index.rs"));

#[inline(never)]
fn pack() -> &'static [u8] {
    include_bytes!(asset!("shapes.pack"))
}

/// A stencil library or a piece of clip art, by a path such as `stencils/basic.xml` or `img/lib/mscae/Cloud.svg`.
/// Each call inflates the file anew.
pub fn read(path: &str) -> Option<Vec<u8>> {
    let found = INDEX.binary_search_by_key(&path, |(path, _)| path).ok()?;
    let mut bytes = Vec::new();
    flate2::bufread::DeflateDecoder::new(&pack()[INDEX[found].1.clone()]).read_to_end(&mut bytes).ok()?;
    Some(bytes)
}

/// The paths that start with `prefix`, in order.
pub fn list(prefix: &str) -> impl Iterator<Item = &'static str> {
    let first = INDEX.partition_point(|(path, _)| *path < prefix);
    INDEX[first..].iter().map(|(path, _)| *path).take_while(move |path| path.starts_with(prefix))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_family_has_four_truetype_faces() {
        for family in [SANS, SERIF, MONOSPACE] {
            let faces: Vec<_> = fonts().into_iter().filter(|font| font.family == family).collect();
            assert_eq!(faces.len(), 4);
            assert!(faces.iter().all(|font| font.data.starts_with(&[0, 1, 0, 0])));
        }
    }

    #[test]
    fn files_are_found_by_their_whole_path() {
        assert!(read("stencils/basic.xml").unwrap().starts_with(b"<shapes"));
        assert!(read("img/clipart/Gear_128x128.png").unwrap().starts_with(b"\x89PNG"));
        assert_eq!(read("stencils/basic"), None);
    }

    #[test]
    fn a_listing_keeps_to_its_prefix() {
        let paths: Vec<_> = list("img/clipart/").collect();
        assert!(paths.contains(&"img/clipart/Gear_128x128.png"));
        assert!(paths.iter().all(|path| path.starts_with("img/clipart/")));
        assert_eq!(list("none/").count(), 0);
    }
}
