//! Colours.

/// An sRGB colour with straight alpha. Blending happens on these values, as in a browser.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
#[allow(missing_docs, reason = "the four channels")]
pub struct Color {
    pub r: u8,
    pub g: u8,
    pub b: u8,
    pub a: u8,
}

impl Color {
    /// Opaque black.
    pub const BLACK: Self = Self::rgb(0, 0, 0);
    /// Opaque white.
    pub const WHITE: Self = Self::rgb(255, 255, 255);
    /// No colour.
    pub const TRANSPARENT: Self = Self::rgba(0, 0, 0, 0);

    /// An opaque colour.
    pub const fn rgb(r: u8, g: u8, b: u8) -> Self {
        Self::rgba(r, g, b, 255)
    }

    /// A colour with alpha.
    pub const fn rgba(r: u8, g: u8, b: u8, a: u8) -> Self {
        Self { r, g, b, a }
    }

    /// Reads a CSS colour: a name, `#` and digits, `rgb()` or `hsl()`.
    /// Of `light-dark()` it takes the light one, and of `var()` the fallback.
    pub fn parse(text: &str) -> Option<Self> {
        let mut text = text.trim();
        // Bounded, because each round reads the text again.
        for _ in 0..8 {
            match first_and_rest(text) {
                Some((name, light, _)) if name.eq_ignore_ascii_case("light-dark") => text = light,
                Some((name, _, fallback)) if name.eq_ignore_ascii_case("var") => text = fallback,
                _ => break,
            }
        }
        if text.eq_ignore_ascii_case("rebeccapurple") {
            return Some(Self::rgb(0x66, 0x33, 0x99));
        }
        let color: svgtypes::Color = match with_plain_alpha(text) {
            Some(plain) => plain.parse().ok()?,
            None => text.parse().ok()?,
        };
        Some(Self::rgba(color.red, color.green, color.blue, color.alpha))
    }

    /// This colour with its alpha multiplied by `opacity`.
    #[must_use]
    pub fn faded(self, opacity: f64) -> Self {
        Self { a: (f64::from(self.a) * opacity.clamp(0.0, 1.0)).round() as u8, ..self }
    }
}

/// Splits `name(first, rest)`.
fn first_and_rest(call: &str) -> Option<(&str, &str, &str)> {
    let (name, arguments) = call.strip_suffix(')')?.split_once('(')?;
    let mut depth = 0;
    let comma = arguments.bytes().position(|byte| {
        depth += i32::from(byte == b'(') - i32::from(byte == b')');
        byte == b',' && depth == 0
    })?;
    Some((name, arguments[..comma].trim(), arguments[comma + 1..].trim()))
}

/// Respells an alpha in per cent, which the parser does not take, as a fraction.
fn with_plain_alpha(text: &str) -> Option<String> {
    let call = text.strip_suffix(')')?.trim_end().strip_suffix('%')?;
    let (channels, alpha) =
        call.rsplit_once('/').or_else(|| call.rsplit_once(',').filter(|_| call.matches(',').count() == 3))?;
    Some(format!("{}, {})", channels.trim_end(), alpha.trim().parse::<f64>().ok()? / 100.0))
}

#[cfg(test)]
mod tests {
    use super::Color;

    #[test]
    fn css_spellings_are_read() {
        let half_red = [
            "#ff000080",
            "rgba(255,0,0,.5)",
            "rgb(255 0 0 / 50%)",
            "RGBA(100%, 0%, 0%, 50%)",
            "hsl(0deg 100% 50% / 50%)",
        ];
        for text in half_red {
            assert_eq!(Color::parse(text), Some(Color::rgba(255, 0, 0, 128)), "{text}");
        }
        for text in [
            " Red ",
            "#F00",
            "rgb(300, -4, 0)",
            "light-dark(rgb(255, 0, 0), #fff)",
            "var(--ink, light-dark(red, blue))",
        ] {
            assert_eq!(Color::parse(text), Some(Color::rgb(255, 0, 0)), "{text}");
        }
        assert_eq!(Color::parse("transparent"), Some(Color::TRANSPARENT));
    }

    #[test]
    fn other_text_is_no_colour() {
        for text in ["", "none", "ff0000", "#12345", "#666666,#008cff", "rgb(1,2)", "var(--ink)", "é(,)"] {
            assert_eq!(Color::parse(text), None, "{text}");
        }
    }
}
