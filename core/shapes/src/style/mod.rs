//! A style with its defaults, named styles and references applied.

mod named;
mod value;

use std::{borrow::Cow, sync::Arc};

use edgewise_display::Color;
use edgewise_model::{Style, StyleEntry};
use rustc_hash::FxHashMap;
pub(crate) use value::{LARGEST, parse_number, parse_rows};

use crate::Pen;

/// Where a shape's own right side points.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
#[allow(missing_docs, reason = "the compass points")]
pub enum Direction {
    #[default]
    East,
    South,
    West,
    North,
}

impl Direction {
    /// Reads a lower-case compass point.
    pub fn parse(text: &str) -> Option<Self> {
        match text {
            "east" => Some(Self::East),
            "south" => Some(Self::South),
            "west" => Some(Self::West),
            "north" => Some(Self::North),
            _ => None,
        }
    }

    /// The clockwise turn from east.
    pub fn degrees(self) -> f64 {
        f64::from(self as u8) * 90.0
    }

    /// Whether it is north or south.
    pub fn is_vertical(self) -> bool {
        matches!(self, Self::North | Self::South)
    }
}

/// What a style may refer to outside itself.
#[derive(Debug, Clone, Copy, Default)]
pub struct Surroundings<'a> {
    /// The parent's style, for `inherit`. A layer counts as no parent.
    pub parent: Option<&'a ResolvedStyle>,
    /// The style of the nearest swimlane around the cell, or around an edge's target, for `swimlane`.
    pub swimlane: Option<&'a ResolvedStyle>,
}

#[derive(Debug, Clone, PartialEq)]
struct Value {
    text: Text,
    number: Option<f64>,
}

#[derive(Debug, Clone, PartialEq)]
enum Text {
    Fixed(&'static str),
    Shared(Arc<str>),
}

impl Text {
    fn as_str(&self) -> &str {
        match self {
            Self::Fixed(text) => text,
            Self::Shared(text) => text,
        }
    }
}

/// A style as it takes effect. A key set to `none` has no value.
#[derive(Debug, Clone, Default)]
pub struct ResolvedStyle {
    values: FxHashMap<Cow<'static, str>, Value>,
    inherits: bool,
    pen: Pen,
    direction: Direction,
    rotation: f64,
    flips: (bool, bool),
}

impl ResolvedStyle {
    /// The style of a vertex on its own.
    pub fn vertex(style: &Style) -> Self {
        Self::new(style, false, Surroundings::default())
    }

    /// The style of an edge on its own.
    pub fn edge(style: &Style) -> Self {
        Self::new(style, true, Surroundings::default())
    }

    /// The style of a cell in its surroundings. Text that starts with `;` leaves out the defaults.
    #[doc(hidden)]
    pub fn new(style: &Style, is_edge: bool, surroundings: Surroundings) -> Self {
        let mut this = Self::default();
        this.values.reserve(24);
        if !style.as_str().starts_with(';') {
            let own = if is_edge { named::EDGE } else { named::VERTEX };
            this.set_fixed(named::pairs(named::CELL).chain(named::pairs(own)));
        }
        for entry in style.entries() {
            match entry {
                StyleEntry::Name(name) => this.set_fixed(named::expand(name)),
                StyleEntry::Pair(key, text) => {
                    let text = this.follow(key, text, surroundings);
                    this.set(key.to_owned().into(), text);
                }
            }
        }
        this.follow_own_colors();
        this.direction = this.get("direction").and_then(Direction::parse).unwrap_or_default();
        this.rotation = this.number_or("rotation", 0.0);
        this.flips = (
            this.flag("flipH") || this.flag("stencilFlipH"),
            this.flag("flipV") || this.flag("stencilFlipV"),
        );
        this.pen = Pen::new(&this);
        this
    }

    fn set(&mut self, key: Cow<'static, str>, text: Text) {
        let number = parse_number(text.as_str());
        self.values.insert(key, Value { text, number });
    }

    fn set_fixed(&mut self, pairs: impl IntoIterator<Item = (&'static str, &'static str)>) {
        for (key, text) in pairs {
            self.set(key.into(), Text::Fixed(text));
        }
    }

    /// The value that `text` stands for, where it points outside the style.
    fn follow(&mut self, key: &str, text: &str, surroundings: Surroundings) -> Text {
        let of = |style: &Self| style.values.get(key).map_or(Text::Fixed("none"), |value| value.text.clone());
        match text {
            "inherit" => {
                self.inherits = true;
                // A layer has the default colours, and otherwise leaves the cell as it is.
                let has_default = matches!(key, "fillColor" | "strokeColor" | "fontColor");
                surroundings
                    .parent
                    .map_or_else(|| if has_default { Text::Fixed("default") } else { of(self) }, of)
            }
            "swimlane" if key.ends_with("Color") => {
                self.inherits = true;
                surroundings.swimlane.map_or(Text::Fixed("default"), of)
            }
            _ => Text::Shared(text.into()),
        }
    }

    /// Resolves colours that name another colour of the same style.
    fn follow_own_colors(&mut self) {
        for key in ["fillColor", "strokeColor", "gradientColor", "fontColor", "labelBackgroundColor"] {
            let source = match self.get(key) {
                Some("indicated") => "indicatorColor",
                Some("fillColor") => "fillColor",
                Some("strokeColor") => "strokeColor",
                _ => continue,
            };
            let hex = |Color { r, g, b, a }| format!("#{r:02x}{g:02x}{b:02x}{a:02x}").into();
            let text = self.color(source).map(hex).map_or(Text::Fixed("none"), Text::Shared);
            self.set(key.into(), text);
        }
    }

    /// Whether it depends on the parent or the swimlane, so that equal text may resolve differently elsewhere.
    #[doc(hidden)]
    pub fn inherits(&self) -> bool {
        self.inherits
    }

    /// The value of a key.
    pub fn get(&self, key: &str) -> Option<&str> {
        self.values.get(key).map(|value| value.text.as_str()).filter(|text| *text != "none")
    }

    /// The value of a key, or `default`.
    pub fn text_or<'a>(&'a self, key: &str, default: &'a str) -> &'a str {
        self.get(key).unwrap_or(default)
    }

    /// Whether the key is set to `none`, as against left out.
    pub fn is_none(&self, key: &str) -> bool {
        self.values.get(key).is_some_and(|value| value.text.as_str() == "none")
    }

    /// The number that the value starts with. It is finite.
    pub fn number(&self, key: &str) -> Option<f64> {
        self.values.get(key)?.number
    }

    /// The number that the value starts with, or `default`.
    pub fn number_or(&self, key: &str, default: f64) -> f64 {
        self.number(key).unwrap_or(default)
    }

    /// Whether a switch that is off by default is on.
    pub fn flag(&self, key: &str) -> bool {
        self.flag_or(key, false)
    }

    /// Whether a switch is on.
    pub fn flag_or(&self, key: &str, default: bool) -> bool {
        let Some(value) = self.values.get(key) else { return default };
        match (value.number, value.text.as_str()) {
            (Some(number), _) => number != 0.0,
            (None, "true") => true,
            (None, "false") => false,
            _ => default,
        }
    }

    /// A colour, with `default` and `light-dark()` resolved.
    pub fn color(&self, key: &str) -> Option<Color> {
        match value::light(self.get(key)?) {
            "default" => Some(value::default_color(key)),
            text => Color::parse(text),
        }
    }

    /// A percentage such as `opacity`, from 0 to 1. It is 1 by default.
    pub fn opacity(&self, key: &str) -> f64 {
        (self.number_or(key, 100.0) / 100.0).clamp(0.0, 1.0)
    }

    /// The name of the shape.
    pub fn shape(&self) -> &str {
        self.text_or("shape", "rectangle")
    }

    /// The fill and stroke.
    pub fn pen(&self) -> &Pen {
        &self.pen
    }

    /// Where the shape points.
    pub fn direction(&self) -> Direction {
        self.direction
    }

    /// The rotation in degrees clockwise.
    pub fn rotation(&self) -> f64 {
        self.rotation
    }

    /// Whether left and right are exchanged, as seen before rotation.
    pub fn flip_h(&self) -> bool {
        self.flips.0
    }

    /// Whether top and bottom are exchanged, as seen before rotation.
    pub fn flip_v(&self) -> bool {
        self.flips.1
    }

    /// All keys that have a value, in no particular order.
    pub fn entries(&self) -> impl Iterator<Item = (&str, &str)> {
        self.values.iter().map(|(key, value)| (&**key, value.text.as_str())).filter(|entry| entry.1 != "none")
    }
}
