//! Text and numbers inside SVG and HTML.

use std::fmt::{self, Display, Write};

/// Text that stays text, in an element or in a quoted attribute.
pub(crate) struct Escaped<'a>(pub(crate) &'a str);

impl Display for Escaped<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.chars().try_for_each(|character| match character {
            '<' => f.write_str("&lt;"),
            '>' => f.write_str("&gt;"),
            '&' => f.write_str("&amp;"),
            '"' => f.write_str("&quot;"),
            // XML cannot hold most of these, even as references.
            '\0'..' ' | '\u{FFFE}' | '\u{FFFF}' => f.write_char(' '),
            _ => f.write_char(character),
        })
    }
}

/// A number with three decimals, or with five significant digits if that is more.
pub(crate) struct Number(pub(crate) f64);

impl Display for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if !self.0.is_finite() || self.0.abs() < 1e-9 {
            return f.write_char('0');
        }
        let unit = 10f64.powi((4 - self.0.abs().log10().floor() as i32).max(3));
        write!(f, "{}", (self.0 * unit).round() / unit)
    }
}
