//! Pictures and files on the system's clipboard. Both ways run on a thread of their own, because the clipboard's
//! owner may be slow to answer and a picture slow to encode.

use std::{io::Cursor, path::PathBuf};

use base64::{Engine as _, prelude::BASE64_STANDARD};
use edgewise_editor::host::{CanvasRequest, FilesRequest, Request, Service};
use tauri::{Manager, WebviewWindow, image::Image};
use tauri_plugin_clipboard_manager::ClipboardExt;

use crate::engine::Engine;

pub(crate) fn read(window: WebviewWindow) {
    std::thread::spawn(move || {
        content(&window).into_iter().for_each(|paste| window.state::<Engine>().request(paste));
    });
}

/// Files come first, because a file manager also offers their names as text.
fn content(window: &WebviewWindow) -> Option<Request> {
    if let Some(paths) = files().filter(|paths| !paths.is_empty()) {
        return Some(FilesRequest::Paste { paths }.into());
    }
    if let Some(text) = window.clipboard().read_text().ok().filter(|text| !text.is_empty()) {
        return Some(CanvasRequest::Paste { text, at: None }.into());
    }
    let png = encode(&window.clipboard().read_image().ok()?).ok()?;
    Some(CanvasRequest::PasteImage { base64: BASE64_STANDARD.encode(png), at: None }.into())
}

#[cfg(desktop)]
fn files() -> Option<Vec<PathBuf>> {
    arboard::Clipboard::new().ok()?.get().file_list().ok()
}

#[cfg(mobile)]
fn files() -> Option<Vec<PathBuf>> {
    None
}

pub(crate) fn write_picture(window: WebviewWindow, png: Vec<u8>) {
    std::thread::spawn(move || {
        if !decode(&png).is_ok_and(|image| window.clipboard().write_image(&image).is_ok()) {
            window.state::<Engine>().request(FilesRequest::Unavailable { service: Service::Clipboard });
        }
    });
}

fn encode(image: &Image) -> Result<Vec<u8>, png::EncodingError> {
    let mut bytes = Vec::new();
    let mut encoder = png::Encoder::new(&mut bytes, image.width(), image.height());
    encoder.set_color(png::ColorType::Rgba);
    encoder.write_header()?.write_image_data(image.rgba())?;
    Ok(bytes)
}

/// Reads a picture that the editor made, which is in colour.
fn decode(png: &[u8]) -> Result<Image<'static>, png::DecodingError> {
    let mut decoder = png::Decoder::new(Cursor::new(png));
    decoder.set_transformations(png::Transformations::ALPHA);
    let mut reader = decoder.read_info()?;
    let mut rgba = vec![0; reader.output_buffer_size().ok_or(png::DecodingError::LimitsExceeded)?];
    let frame = reader.next_frame(&mut rgba)?;
    Ok(Image::new_owned(rgba, frame.width, frame.height))
}

#[cfg(test)]
mod tests {
    use edgewise_codec::Document;
    use edgewise_editor::exporting::{Format, Options, to_bytes};

    #[test]
    fn an_exported_picture_has_four_channels_on_the_clipboard() {
        let png = to_bytes(&Document::new(), &Options::new(Format::Png)).unwrap();
        let image = super::decode(&png).unwrap();
        assert_eq!(image.rgba(), vec![255; 4 * (image.width() * image.height()) as usize]);
        assert_eq!(super::decode(&super::encode(&image).unwrap()).unwrap().rgba(), image.rgba());
    }
}
