//! What a cell stands for.

use std::{any::Any, fmt::Debug, sync::Arc};

use crate::{Element, SmallString};

/// A program's own value type. Values are immutable and shared, so clones of a cell need no copy.
pub trait CustomValue: Any + Debug + Send + Sync {
    /// The text that the cell shows.
    fn label(&self) -> &str;

    /// The value as a user object. It is saved and compared in this form.
    fn to_element(&self) -> Element;
}

/// A cell's value.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub enum Value {
    /// No value.
    #[default]
    None,
    /// A label.
    Text(SmallString),
    /// A user object, whose `label` attribute is the label. The id belongs to the cell, not to the object.
    Object(Box<Element>),
    /// A program's own type.
    Custom(Arc<dyn CustomValue>),
}

impl Value {
    /// The label as stored: markup if the cell's style says so.
    pub fn label(&self) -> &str {
        match self {
            Self::None => "",
            Self::Text(text) => text,
            Self::Object(object) => object.attributes.get("label").unwrap_or_default(),
            Self::Custom(custom) => custom.label(),
        }
    }

    /// An attribute of a user object.
    pub fn attribute(&self, name: &str) -> Option<&str> {
        match self {
            Self::Object(object) => object.attributes.get(name),
            _ => None,
        }
    }

    /// The value as a user object. Text becomes the `label` of an `object`.
    pub fn to_object(&self) -> Element {
        match self {
            Self::None | Self::Text(_) => Element::new("object").with("label", self.label()),
            Self::Object(object) => (**object).clone(),
            Self::Custom(custom) => custom.to_element(),
        }
    }

    /// This value with another label, and its other attributes kept.
    #[must_use]
    pub fn with_label(&self, label: &str) -> Self {
        match self {
            Self::None | Self::Text(_) => label.into(),
            _ => self.with_attribute("label", label),
        }
    }

    /// This value as a user object with an attribute set.
    #[must_use]
    pub fn with_attribute(&self, name: &str, value: &str) -> Self {
        self.to_object().with(name, value).into()
    }

    /// The custom value, if it is a `T`.
    pub fn downcast<T: CustomValue>(&self) -> Option<&T> {
        match self {
            Self::Custom(custom) => (&**custom as &dyn Any).downcast_ref(),
            _ => None,
        }
    }
}

/// Values are equal when they save alike: no value equals empty text, and a custom value equals its user object.
impl PartialEq for Value {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::None | Self::Text(_), Self::None | Self::Text(_)) => self.label() == other.label(),
            (Self::None | Self::Text(_), _) | (_, Self::None | Self::Text(_)) => false,
            (Self::Object(a), Self::Object(b)) => a == b,
            _ => self.to_object() == other.to_object(),
        }
    }
}

impl From<&str> for Value {
    fn from(text: &str) -> Self {
        Self::Text(text.into())
    }
}

impl From<String> for Value {
    fn from(text: String) -> Self {
        Self::Text(text.into())
    }
}

impl From<Element> for Value {
    fn from(object: Element) -> Self {
        Self::Object(Box::new(object))
    }
}
