//! Reading CSS values. What cannot be read is none, and its declaration is ignored.

use crate::Color;

/// No length is longer, so that sums stay finite.
const MAX_LENGTH: f32 = 1e5;

#[derive(Debug, Clone, Copy, PartialEq)]
pub(in crate::text) enum Length {
    Auto,
    Units(f32),
    /// A share of the container.
    Share(f32),
}

impl Default for Length {
    fn default() -> Self {
        Self::Units(0.0)
    }
}

impl Length {
    pub(in crate::text) fn parse(text: &str, em: f32) -> Option<Self> {
        if text == "auto" {
            return Some(Self::Auto);
        }
        let digits = text.trim_end_matches(|c: char| c.is_ascii_alphabetic() || c == '%');
        let value = number(digits)?;
        let unit = match &text[digits.len()..] {
            "%" => return Some(Self::Share((value / 100.0).clamp(-100.0, 100.0))),
            "px" => 1.0,
            "pt" => 4.0 / 3.0,
            "pc" | "rem" => 16.0,
            "in" => 96.0,
            "cm" => 96.0 / 2.54,
            "mm" => 96.0 / 25.4,
            "em" => em,
            "ex" | "ch" => em / 2.0,
            "" if value == 0.0 => 0.0,
            _ => return None,
        };
        Some(Self::Units((value * unit).clamp(-MAX_LENGTH, MAX_LENGTH)))
    }

    /// In units, with `auto` as zero.
    pub(in crate::text) fn of(self, container: f32) -> f32 {
        self.definite(Some(container)).unwrap_or(0.0)
    }

    /// In units, unless it is `auto` or a share of something unknown.
    pub(in crate::text) fn definite(self, container: Option<f32>) -> Option<f32> {
        match self {
            Self::Auto => None,
            Self::Units(units) => Some(units),
            Self::Share(share) => container.map(|size| (size * share).clamp(-MAX_LENGTH, MAX_LENGTH)),
        }
    }
}

pub(super) fn number(text: &str) -> Option<f32> {
    text.parse::<f32>()
        .ok()
        .filter(|value| value.is_finite())
        .map(|value| value.clamp(-MAX_LENGTH, MAX_LENGTH))
}

pub(super) fn color(text: &str, current: Color) -> Option<Color> {
    if let Some(pair) = text.strip_prefix("light-dark(") {
        return Color::parse(split(pair, |c| c == ',').next()?);
    }
    if text == "currentcolor" { Some(current) } else { Color::parse(text) }
}

/// The properties and values in a `style` attribute.
pub(in crate::text) fn declarations(text: &str) -> impl Iterator<Item = (&str, &str)> + Clone {
    split(text, |c| c == ';').filter_map(|declaration| {
        let (property, value) = declaration.split_once(':')?;
        Some((property.trim(), value.trim_end_matches("!important").trim()))
    })
}

/// The parts of a value.
pub(super) fn words(text: &str) -> impl Iterator<Item = &str> + Clone {
    split(text, char::is_whitespace)
}

/// Spreads one to four values over top, right, bottom and left.
pub(super) fn sides<T: Copy>(text: &str, parse: impl Fn(&str) -> Option<T>) -> Option<[T; 4]> {
    match *words(text).map(parse).collect::<Option<Vec<T>>>()? {
        [all] => Some([all; 4]),
        [vertical, horizontal] => Some([vertical, horizontal, vertical, horizontal]),
        [top, horizontal, bottom] => Some([top, horizontal, bottom, horizontal]),
        [top, right, bottom, left] => Some([top, right, bottom, left]),
        _ => None,
    }
}

/// Splits at separators that are outside brackets.
fn split(text: &str, is_separator: fn(char) -> bool) -> impl Iterator<Item = &str> + Clone {
    let mut depth = 0_usize;
    text.split(move |character| {
        match character {
            '(' => depth += 1,
            ')' => depth = depth.saturating_sub(1),
            _ => {}
        }
        depth == 0 && is_separator(character)
    })
    .map(str::trim)
    .filter(|part| !part.is_empty())
}
