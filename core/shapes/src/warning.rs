//! What could not be drawn as the style asks.

/// Something that a style names and that shows as a placeholder. The style itself is left as it is.
#[derive(Debug, Clone, PartialEq, Eq, Hash, PartialOrd, Ord, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "the messages describe the variants and their fields")]
pub enum Warning {
    #[error("the shape {name} is not available")]
    MissingShape { name: String },
    #[error("the stencil {name} is damaged: {reason}")]
    DamagedStencil { name: String, reason: String },
    #[error("the image {location} is not available")]
    MissingImage { location: String },
    #[error("the image {location} is on the network, which Edgewise never uses")]
    RemoteImage { location: String },
    #[error("the image {location} cannot be read: {reason}")]
    DamagedImage { location: String, reason: String },
}
