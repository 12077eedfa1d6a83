//! The canvas, driven by the JSON that the webview sends.

mod arranging;
mod clipboard;
mod connecting;
mod containers;
mod desk;
mod history;
mod keyboard;
mod labels;
mod layouts;
mod moving;
mod navigating;
mod pen;
mod picker;
mod routing;
mod selecting;
mod styling;
mod touch;
mod touch_properties;
