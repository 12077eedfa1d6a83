//! What could not be drawn as the style asks.

use edgewise_display::is_remote;

/// Warnings quote this many characters of a name.
const QUOTED: usize = 120;

pub(crate) fn quote(name: &str) -> String {
    name.chars().take(QUOTED).collect()
}

/// Something that a style or a label names and that shows as a placeholder. The style itself is left as it is.
#[derive(Debug, Clone, PartialEq, Eq, Hash, PartialOrd, Ord, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "the messages describe the variants and their fields")]
pub enum Warning {
    #[error("the shape {name} is not available")]
    #[non_exhaustive]
    MissingShape { name: String },
    #[error("the stencil {name} is damaged: {reason}")]
    #[non_exhaustive]
    DamagedStencil { name: String, reason: String },
    #[error("the image {location} is not available")]
    #[non_exhaustive]
    MissingImage { location: String },
    #[error("the image {location} is on the network, which Edgewise never uses")]
    #[non_exhaustive]
    RemoteImage { location: String },
    #[error("the image {location} cannot be read: {reason}")]
    #[non_exhaustive]
    DamagedImage { location: String, reason: String },
}

impl Warning {
    /// The warning for a shape that was not found.
    #[doc(hidden)]
    pub fn absent_shape(name: &str) -> Self {
        Self::MissingShape { name: quote(name) }
    }

    /// The warning for a picture that was not found.
    #[doc(hidden)]
    pub fn absent_image(address: &str) -> Self {
        let location = quote(address);
        if is_remote(address) { Self::RemoteImage { location } } else { Self::MissingImage { location } }
    }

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
