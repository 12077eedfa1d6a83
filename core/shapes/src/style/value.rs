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

/// The rows of numbers in text such as `[[0, 1], [0.5, 1, 0]]`.
pub(crate) fn parse_rows(text: &str) -> impl Iterator<Item = Vec<f64>> {
    let row =
        |entry: &str| Some(entry.split_once(']')?.0.split(',').filter_map(parse_number).take(8).collect());
    text.split('[').filter_map(row)
}

/// The first colour of `light-dark(a, b)`, as pages are light. Any other text is left as it is.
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
