//! Text that is put into words only when it is shown, so that it follows a change of language.

use std::borrow::Cow;

/// A message of the bundles with its arguments, or words that need no translation.
#[derive(Debug, Clone, PartialEq)]
pub struct Text(pub(super) Content);

#[derive(Debug, Clone, PartialEq)]
pub(super) enum Content {
    Literal(String),
    Message { key: Cow<'static, str>, arguments: Vec<(Cow<'static, str>, Argument)> },
}

/// What fills a placeholder.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum Argument {
    /// Words, or another message.
    Text(Text),
    /// A number, which can select a plural form.
    Number(f64),
}

impl Text {
    /// The message with this key.
    pub fn new(key: impl Into<Cow<'static, str>>) -> Self {
        Self(Content::Message { key: key.into(), arguments: Vec::new() })
    }

    /// Words that are shown as they are, such as a file's name.
    pub fn literal(words: impl Into<String>) -> Self {
        Self(Content::Literal(words.into()))
    }

    /// This message with a placeholder filled.
    #[must_use]
    pub fn with(mut self, name: impl Into<Cow<'static, str>>, value: impl Into<Argument>) -> Self {
        if let Content::Message { arguments, .. } = &mut self.0 {
            arguments.push((name.into(), value.into()));
        }
        self
    }
}

/// A string in the source is a key. Anything else must be marked as [`Text::literal`].
impl From<&'static str> for Text {
    fn from(key: &'static str) -> Self {
        Self::new(key)
    }
}

impl From<&Text> for Text {
    fn from(text: &Text) -> Self {
        text.clone()
    }
}

impl From<Text> for Argument {
    fn from(text: Text) -> Self {
        Self::Text(text)
    }
}

macro_rules! arguments {
    ($($source:ty),+ => |$value:ident| $argument:expr) => {$(
        impl From<$source> for Argument {
            fn from($value: $source) -> Self {
                $argument
            }
        }
    )+};
}

arguments!(&str, String, &String, Cow<'_, str> => |words| Self::Text(Text::literal(words)));
arguments!(f64 => |number| Self::Number(number));
arguments!(u32, i32 => |number| Self::Number(number.into()));
arguments!(usize, u64, i64 => |number| Self::Number(number as f64));
