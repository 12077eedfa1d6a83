//! `data:` URIs. A style cannot hold a semicolon, so there the `;base64` is left out.

use base64::Engine;
use base64::engine::general_purpose::{STANDARD, STANDARD_NO_PAD};

use super::{ImageError, ImageFormat};

pub(super) fn decode(uri: &str) -> Result<Vec<u8>, ImageError> {
    let (head, body) = uri.trim().split_once(',').ok_or(ImageError::NotDataUri)?;
    if !head.get(..5).is_some_and(|scheme| scheme.eq_ignore_ascii_case("data:")) {
        return Err(ImageError::NotDataUri);
    }
    let mut body: Vec<u8> = percent_encoding::percent_decode_str(body).collect();
    if super::svg::is_markup(&body) {
        return Ok(body);
    }
    body.retain(|byte| !byte.is_ascii_whitespace() && *byte != b'=');
    STANDARD_NO_PAD.decode(body).map_err(ImageError::damaged)
}

pub(super) fn encode(format: ImageFormat, bytes: &[u8]) -> String {
    let mut uri = format!("data:{};base64,", format.media_type());
    STANDARD.encode_string(bytes, &mut uri);
    uri
}
