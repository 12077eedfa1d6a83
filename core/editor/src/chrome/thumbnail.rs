//! Small pictures of cells, as `data:` URLs for the webview.

use base64::{Engine, engine::general_purpose::STANDARD};
use edgewise_model::Model;
use edgewise_scene::{PageContext, Scene};

pub(super) fn data_url(media_type: &str, bytes: &[u8]) -> String {
    format!("data:{media_type};base64,{}", STANDARD.encode(bytes))
}

/// All that a model paints, in the middle of a picture of `size` pixels.
pub(super) fn thumbnail(model: &Model, size: [u32; 2]) -> Option<String> {
    const MAX_SCALE: f64 = 2.0;
    let scene = Scene::new(model, PageContext::new("", 1, 1));
    Some(data_url("image/png", &crate::exporting::preview(&scene, size, MAX_SCALE).ok()?))
}
