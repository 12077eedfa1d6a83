use std::io::Cursor;

use image::{DynamicImage, Rgba, RgbaImage};

use super::*;

fn encoded(picture: DynamicImage, format: image::ImageFormat) -> Vec<u8> {
    let mut bytes = Cursor::new(Vec::new());
    picture.write_to(&mut bytes, format).unwrap();
    bytes.into_inner()
}

fn red(format: image::ImageFormat) -> Vec<u8> {
    encoded(image::RgbImage::from_pixel(8, 4, image::Rgb([255, 0, 0])).into(), format)
}

fn svg(content: &str) -> String {
    format!(r#"<svg xmlns="http://www.w3.org/2000/svg" width="20" height="10">{content}</svg>"#)
}

fn is_blank(markup: &str) -> bool {
    Image::from_bytes(markup).unwrap().pixels(20, 10).unwrap().data.iter().all(|byte| *byte == 0)
}

#[test]
fn every_pixel_format_decodes_at_a_wanted_size() {
    use image::ImageFormat::{Bmp, Gif, Jpeg, Png, WebP};
    for format in [Png, Jpeg, Gif, WebP, Bmp] {
        let image = Image::from_bytes(red(format)).unwrap();
        assert_eq!((image.format().media_type(), image.size()), (format.to_mime_type(), Size::new(8.0, 4.0)));
        let pixels = image.pixels(2, 3).unwrap().data;
        assert_eq!(pixels.len(), 24);
        assert!(pixels[0] > 250 && pixels[1] < 5 && pixels[3] == 255, "{format:?}");
    }
}

#[test]
fn unseen_colour_does_not_bleed_when_scaling() {
    let picture =
        RgbaImage::from_fn(2, 1, |x, _| Rgba(if x == 0 { [255, 0, 0, 255] } else { [0, 255, 0, 0] }));
    let image = Image::from_bytes(encoded(picture.into(), image::ImageFormat::Png)).unwrap();
    assert_eq!(image.pixels(1, 1).unwrap().data, [128, 0, 0, 128]);
}

#[test]
fn all_spellings_of_a_data_uri_give_one_identity() {
    let markup = svg(r#"<rect width="20" height="10" fill="blue"/>"#);
    let image = Image::from_bytes(markup.as_str()).unwrap();
    let standard = image.to_data_uri();
    let escaped = percent_encoding::utf8_percent_encode(&markup, percent_encoding::NON_ALPHANUMERIC);
    for uri in [
        standard.replace(";base64", ""),
        standard.replace(";base64", "%3Bbase64").replace('=', "%3D"),
        format!("data:image/svg+xml,{escaped}"),
        format!("data:image/svg+xml;utf8,{markup}"),
        standard,
    ] {
        assert_eq!(Image::from_data_uri(&uri).unwrap().identity(), image.identity(), "{uri}");
    }
    assert_eq!(image.pixels(1, 1).unwrap().data, [0, 0, 255, 255]);
}

#[test]
fn svg_draws_text_and_embedded_pictures_but_no_files() {
    let picture = |href: &str| svg(&format!(r#"<image width="20" height="10" href="{href}"/>"#));
    let png = Image::from_bytes(red(image::ImageFormat::Png)).unwrap();
    let file = std::env::temp_dir().join(format!("edgewise-outside-{}.png", std::process::id()));
    std::fs::write(&file, png.bytes()).unwrap();
    let outside_is_blank = is_blank(&picture(&file.to_string_lossy()));
    std::fs::remove_file(file).unwrap();
    assert!(outside_is_blank);
    assert!(!is_blank(&picture(&png.to_data_uri())));
    assert!(!is_blank(&svg(r#"<text y="9" font-family="Unheard Of">Hi</text>"#)));
}

#[test]
fn svg_variables_take_their_last_value_or_the_fallback() {
    let style = "<style>:root{--ink:red;--ink: blue} rect{fill:var(--ink)}</style>";
    let filled = |content: &str| Image::from_bytes(svg(content)).unwrap().pixels(1, 1).unwrap().data;
    assert_eq!(filled(&format!(r#"{style}<rect width="20" height="10"/>"#)), [0, 0, 255, 255]);
    assert_eq!(
        filled(r#"<rect width="20" height="10" fill="var(--none, rgb(0, 255, 0))"/>"#),
        [0, 255, 0, 255]
    );
}

#[test]
fn svg_keeps_a_font_shorthand_and_thin_crisp_lines() {
    let pixels = |content: &str| Image::from_bytes(svg(content)).unwrap().pixels(20, 10).unwrap();
    let text = |style: &str| pixels(&format!(r#"<text y="9" style="{style}">Hi</text>"#));
    assert_eq!(text("font:normal 8px/normal Arial"), text("font-size:8px;font-family:Arial"));
    assert!(!is_blank(&svg(
        r#"<path d="M5 0V10" stroke="red" stroke-width=".3" shape-rendering="crispEdges"/>"#
    )));
}

#[test]
fn html_inside_svg_shows_its_text_but_no_notice() {
    let html = r#"<div xmlns="http://www.w3.org/1999/xhtml">a &amp; <b>b</b></div>"#;
    assert!(!is_blank(&svg(&format!(r#"<foreignObject width="20" height="10">{html}</foreignObject>"#))));
    let test = r#"<g requiredFeatures="http://www.w3.org/TR/SVG11/feature#Extensibility"/>"#;
    assert!(is_blank(&svg(&format!(
        r#"<switch>{test}<text y="9">Cannot show</text></switch><!-- foreignObject -->"#
    ))));
}

#[test]
fn bad_input_names_its_cause() {
    assert_eq!(Image::from_data_uri("img/a,b.png"), Err(ImageError::NotDataUri));
    assert_eq!(Image::from_bytes("plain words"), Err(ImageError::UnknownFormat));
    assert!(matches!(Image::from_bytes(&red(image::ImageFormat::Png)[..20]), Err(ImageError::Damaged(_))));
    assert!(matches!(
        Image::from_bytes(svg(&("<g>".repeat(5000) + &"</g>".repeat(5000)))),
        Err(ImageError::Damaged(_))
    ));
    let mut bmp = red(image::ImageFormat::Bmp);
    bmp[18..26].copy_from_slice(&[20_000u32.to_le_bytes(); 2].concat());
    assert_eq!(Image::from_bytes(bmp), Err(ImageError::TooManyPixels(20_000, 20_000)));
}
