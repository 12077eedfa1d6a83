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

impl Warning {
    /// The end of the name or location, for a placeholder's caption.
    pub(crate) fn short_name(&self) -> &str {
        match self {
            Self::MissingShape { name } | Self::DamagedStencil { name, .. } => {
                name.trim_start_matches("mxgraph.")
            }
            Self::MissingImage { location }
            | Self::RemoteImage { location }
            | Self::DamagedImage { location, .. } => {
                location.rsplit('/').find(|part| !part.is_empty()).unwrap_or(location)
            }
        }
    }
}
