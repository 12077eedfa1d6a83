//! Styles, shapes and stencils, through the public interface.

mod drawing;
mod geometry;
mod libraries;
mod robustness;
mod stencils;
mod styles;

use std::io::Write;

use base64::Engine;
use edgewise_display::{Color, Drawing, Paint, PathPrimitive, Primitive};
use edgewise_shapes::{Content, Figure, Registry, ResolvedStyle};
use kurbo::{Rect, Shape, Size};

const SIZE: Size = Size::new(120.0, 80.0);
const RED: Color = Color::rgb(255, 0, 0);

fn figure(style: &str) -> Figure {
    Registry::global().figure(ResolvedStyle::vertex(&style.into()))
}

fn draw(style: &str) -> Drawing {
    figure(style).draw(SIZE, Content::default())
}

fn paths(drawing: &Drawing) -> Vec<PathPrimitive> {
    let path = |primitive: &Primitive| match primitive {
        Primitive::Path(part) => Some(part.clone()),
        _ => None,
    };
    drawing.primitives.iter().filter_map(path).collect()
}

fn texts(drawing: &Drawing) -> Vec<String> {
    let text = |primitive: &Primitive| match primitive {
        Primitive::Label(label) => Some(label.text().to_string()),
        _ => None,
    };
    drawing.primitives.iter().filter_map(text).collect()
}

/// The box around a path as it is drawn, to a tenth of a unit.
fn extent(part: &PathPrimitive) -> Rect {
    (part.transform * &part.path).bounding_box().scale_from_origin(10.0).round().scale_from_origin(0.1)
}

/// The solid colour that is on top at a point.
fn color_at(drawing: &Drawing, x: f64, y: f64) -> Option<Color> {
    let covers = |part: &PathPrimitive| {
        let mut outline = part.transform * &part.path;
        outline.close_path();
        outline.contains((x, y).into())
    };
    paths(drawing).iter().rev().find_map(|part| match part.fill {
        Some(Paint::Solid(color)) if covers(part) => Some(color),
        _ => None,
    })
}

/// The value of `shape` for an inline stencil.
fn inline(xml: &str) -> String {
    let encoded = percent_encoding::utf8_percent_encode(xml, percent_encoding::NON_ALPHANUMERIC).to_string();
    let mut deflater = flate2::write::DeflateEncoder::new(Vec::new(), flate2::Compression::fast());
    deflater.write_all(encoded.as_bytes()).unwrap();
    format!("stencil({})", base64::engine::general_purpose::STANDARD.encode(deflater.finish().unwrap()))
}

/// A registry with a folder that holds these files.
fn with_files(files: &[(&str, &str)]) -> (Registry, tempfile::TempDir) {
    let (registry, folder) = (Registry::new(), tempfile::tempdir().unwrap());
    for (path, text) in files {
        let path = folder.path().join(path);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(path, text).unwrap();
    }
    registry.add_folder(folder.path());
    (registry, folder)
}
