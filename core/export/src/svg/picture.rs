//! Pictures as SVG elements.

use edgewise_display::{Image, ImageFormat};
use resvg::usvg::{Indent, WriteOptions, roxmltree};

use crate::{markup::Number, raster};

/// An element that shows the picture at the origin, at its natural size.
pub(super) fn element(image: &Image) -> String {
    inline(image).unwrap_or_else(|| {
        // Viewers need read no other formats.
        let portable = matches!(image.format(), ImageFormat::Png | ImageFormat::Jpeg | ImageFormat::Svg);
        let converted = if portable { None } else { raster::to_png(image) };
        let uri = converted.as_ref().unwrap_or(image).to_data_uri();
        let (width, height) = (Number(image.size().width), Number(image.size().height));
        format!(r#"<image width="{width}" height="{height}" preserveAspectRatio="none" xlink:href="{uri}"/>"#)
    })
}

/// Viewers blur an SVG picture behind an `<image>`. It is written from the parsed tree, which holds only drawing:
/// no script, style sheet or outside reference.
fn inline(image: &Image) -> Option<String> {
    let id_prefix = Some(format!("image{:x}-", image.identity()));
    let options =
        WriteOptions { id_prefix, coordinates_precision: 4, indent: Indent::None, ..WriteOptions::default() };
    let markup = image.svg_tree()?.to_string(&options);
    // The writer does not escape every character of the picture's own ids.
    roxmltree::Document::parse(&markup).is_ok().then_some(markup)
}
