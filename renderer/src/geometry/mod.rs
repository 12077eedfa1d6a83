//! Paths to triangles and masks, in device pixels. Nothing here touches the device.
//!
//! There is no multisampling: each vertex carries its distance to the edges of its shape, and the shader turns
//! that into coverage. That gives 256 levels in place of 5, and costs a software adapter far less.

mod contours;
mod dash;
mod fill;
mod mask;
mod mesh;
mod ribbon;

pub(crate) use contours::{Contours, control_box, fine_tolerance};
pub(crate) use dash::Dashes;
pub(crate) use fill::Filler;
pub(crate) use mask::coverage;
pub(crate) use mesh::{Mesh, Vertex};
pub(crate) use ribbon::{Pen, ribbon};
