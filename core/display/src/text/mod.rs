//! Labels: plain or HTML text, laid out once in diagram units.

/// A label.
#[derive(Debug)]
pub struct Label {
    /// The text or markup.
    pub text: String,
}
