//! The string type of ids and labels. It wraps its storage, so that the storage can change.

use std::{
    borrow::{Borrow, Cow},
    fmt,
    ops::Deref,
};

use compact_str::CompactString;

/// An immutable string that needs no allocation when it is short. It reads as a `str`.
#[derive(Clone, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct SmallString(pub(crate) CompactString);

impl SmallString {
    /// The text.
    #[inline]
    pub fn as_str(&self) -> &str {
        &self.0
    }
}

impl Deref for SmallString {
    type Target = str;

    #[inline]
    fn deref(&self) -> &str {
        &self.0
    }
}

impl AsRef<str> for SmallString {
    #[inline]
    fn as_ref(&self) -> &str {
        self
    }
}

impl Borrow<str> for SmallString {
    #[inline]
    fn borrow(&self) -> &str {
        self
    }
}

impl From<SmallString> for String {
    fn from(text: SmallString) -> Self {
        text.0.into()
    }
}

macro_rules! made_from {
    ($($source:ty),*) => {$(
        impl From<$source> for SmallString {
            #[inline]
            fn from(text: $source) -> Self {
                Self(text.into())
            }
        }
    )*};
}
made_from!(&str, String, &String, Cow<'_, str>);

macro_rules! compares_with {
    ($($other:ty),*) => {$(
        impl PartialEq<$other> for SmallString {
            #[inline]
            fn eq(&self, other: &$other) -> bool {
                self[..] == other[..]
            }
        }

        impl PartialEq<SmallString> for $other {
            #[inline]
            fn eq(&self, other: &SmallString) -> bool {
                self[..] == other[..]
            }
        }
    )*};
}
compares_with!(str, &str, String);

impl fmt::Display for SmallString {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self)
    }
}

impl fmt::Debug for SmallString {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(self.as_str(), f)
    }
}
