//! Listing libraries and their shapes, for a palette.

use std::collections::BTreeSet;

use kurbo::Size;
use rustc_hash::FxHashSet;

use crate::{Registry, families, stencil};

const CLIP_ART: &str = "img/lib";
const ICON_SIDE: f64 = 64.0;
const CAPTION_BELOW: &str = "verticalLabelPosition=bottom;verticalAlign=top;";

/// The colours of libraries whose stencils are silhouettes, by the start of their keys.
const LOOKS: [(&str, &str); 14] = [
    ("atlassian", "fillColor=#2684FF;strokeColor=none;"),
    ("aws3", "fillColor=#F58534;"),
    ("aws4", "fillColor=#232F3D;strokeColor=none;"),
    ("azure", "fillColor=#00BEF2;strokeColor=none;"),
    ("cisco/", "fillColor=#036897;strokeColor=#ffffff;strokeWidth=2;"),
    ("cisco19", "fillColor=#005073;strokeColor=none;"),
    ("gcp", "fillColor=#5184F3;strokeColor=none;"),
    ("gmdl", "fillColor=#737373;strokeColor=none;"),
    ("kubernetes", "fillColor=#2875E2;strokeColor=none;"),
    ("mscae", "fillColor=#00188D;strokeColor=none;"),
    ("networks", "fillColor=#CCCCCC;strokeColor=#6881B3;strokeWidth=2;"),
    ("office", "fillColor=#505050;strokeColor=none;"),
    ("signs", "fillColor=#000000;strokeColor=none;"),
    ("sitemap", "fillColor=#7EA6E0;strokeColor=none;"),
];

/// A shape as a palette offers it.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct LibraryShape {
    /// Its name in words, as its library spells it.
    pub title: String,
    /// A style for a new cell.
    pub style: String,
    /// The size of a new cell.
    pub size: Size,
}

impl Registry {
    /// The keys of all libraries, in order: `aws4` or `cisco/routers` for shapes, and `img/azure2/compute` for a
    /// folder of clip art. No library is read.
    pub fn libraries(&self) -> Vec<String> {
        let offered =
            families::TABLES.iter().filter(|(_, table)| table.iter().any(|shape| shape.sample.is_some()));
        let mut keys: BTreeSet<_> = offered.map(|(family, _)| family_key(family)).collect();
        for source in self.sources() {
            let stem = |path: &String| Some(path.strip_prefix("stencils/")?.strip_suffix(".xml")?.to_owned());
            keys.extend(source.list("stencils").iter().filter_map(stem));
            keys.extend(source.list(CLIP_ART).iter().filter_map(|path| Some(clip_art_key(path)?.0)));
        }
        keys.into_iter().collect()
    }

    /// The shapes of a library. Its file is read and indexed, but none of its stencils is parsed.
    pub fn library_shapes(&self, key: &str) -> Vec<LibraryShape> {
        if key.starts_with("img/") {
            return self.clip_art(key);
        }
        let (name, mut seen) = (stencil::library_name(key), FxHashSet::default());
        let look = LOOKS.iter().find(|look| key.starts_with(look.0)).map_or("", |look| look.1);
        let caption =
            if matches!(key, "basic" | "flowchart" | "arrows") { "whiteSpace=wrap;" } else { CAPTION_BELOW };
        let mut shapes = coded_shapes(key);
        for library in self.versions(&name) {
            shapes.extend(library.entries().filter(|entry| seen.insert(entry.key.clone())).map(|entry| {
                let is_usable = (20.0..=500.0).contains(&entry.size.max_side());
                LibraryShape {
                    title: entry.title.replace('_', " "),
                    style: format!("shape={name}.{};html=1;{caption}{look}", entry.key),
                    size: if is_usable { entry.size } else { as_icon(entry.size) },
                }
            }));
        }
        shapes
    }

    fn clip_art(&self, key: &str) -> Vec<LibraryShape> {
        let paths: BTreeSet<_> = self.sources().iter().flat_map(|source| source.list(CLIP_ART)).collect();
        let offer = |path: &String| {
            let (_, stem) = clip_art_key(path).filter(|found| found.0 == key)?;
            Some(LibraryShape {
                title: stem.trim_end_matches("_128x128").replace('_', " "),
                style: format!("image;html=1;aspect=fixed;image={path};"),
                size: as_icon(self.image(path).ok()?.size()),
            })
        };
        paths.iter().filter_map(offer).collect()
    }
}

fn as_icon(size: Size) -> Size {
    (size * (ICON_SIDE / size.max_side())).ceil()
}

/// The key of a picture's library, and the stem of its name.
fn clip_art_key(path: &str) -> Option<(String, &str)> {
    let (folder, file) = path.strip_prefix(CLIP_ART)?.rsplit_once('/')?;
    let (stem, extension) = file.rsplit_once('.')?;
    let is_picture = matches!(extension, "svg" | "png" | "jpg" | "jpeg" | "gif" | "webp");
    (is_picture && !folder.is_empty()).then(|| (format!("img{folder}"), stem))
}

fn family_key(family: &str) -> String {
    family.replace('.', "/")
}

fn coded_shapes(key: &str) -> Vec<LibraryShape> {
    let tables = families::TABLES.iter().filter(|(family, _)| family_key(family) == key);
    let rows = tables.flat_map(|(family, table)| table.iter().map(move |shape| (family, shape)));
    rows.filter_map(|(family, shape)| {
        let ((w, h, style), name) = (shape.sample?, shape.names.split(' ').next()?);
        Some(LibraryShape {
            title: in_words(name),
            style: format!("shape=mxgraph.{family}.{name};html=1;whiteSpace=wrap;{style}"),
            size: Size::new(w.into(), h.into()),
        })
    })
    .collect()
}

/// `roundRectCallout2` is `Round rect callout`.
fn in_words(name: &str) -> String {
    let mut words = String::new();
    for letter in name.trim_end_matches(|letter: char| letter.is_ascii_digit() || letter == '_').chars() {
        match letter {
            _ if words.is_empty() => words.push(letter.to_ascii_uppercase()),
            '_' => words.push(' '),
            'A'..='Z' => words.extend([' ', letter.to_ascii_lowercase()]),
            _ => words.push(letter),
        }
    }
    words
}
