//! Reading numbers and colours as leniently as the files require.

use edgewise_display::Color;

/// Numbers are held to this size, so that no arithmetic on them overflows.
pub(crate) const LARGEST: f64 = 1e9;

/// The number that `text` starts with, so `12px` is 12.
pub(crate) fn parse_number(text: &str) -> Option<f64> {
    let text = text.trim_start();
    let numeric = text.bytes().take(64).take_while(|b| b.is_ascii_digit() || b"+-.eE".contains(b)).count();
    let number: f64 = (1..=numeric).rev().find_map(|end| text[..end].parse().ok())?;
    Some(number.clamp(-LARGEST, LARGEST))
}

/// A CSS colour. Of `light-dark(a, b)` it is the first, as pages are light.
pub(crate) fn parse_color(text: &str) -> Option<Color> {
    Color::parse(light(text))
}

pub(super) fn light(text: &str) -> &str {
    let Some(pair) = text.trim().strip_prefix("light-dark(") else { return text };
    let mut depth = 0;
    let end = pair.find(|c| {
        depth += i32::from(c == '(') - i32::from(c == ')');
        depth < 0 || (depth == 0 && c == ',')
    });
    pair[..end.unwrap_or(pair.len())].trim()
}

/// What `default` means for a key: the page's colour for areas, and the ink's for the rest.
pub(super) fn default_color(key: &str) -> Color {
    let is_area = key.contains("ill") || key.contains("Background");
    if is_area { Color::WHITE } else { Color::BLACK }
}
