//! Styles, shapes and stencils of Edgewise.
//!
//! A cell's style text becomes a [`ResolvedStyle`], and a [`Registry`] binds that to a [`Shape`] as a [`Figure`].
//! A figure answers every question about a vertex of a given size. Make one per distinct style and share it.
//!
//! ```
//! use edgewise_shapes::{Painter, Registry, ResolvedStyle, kurbo::Size, path};
//!
//! let registry = Registry::new();
//! registry.register("pennant", |p: &mut Painter| {
//!     let (w, h) = p.size();
//!     let [notch] = p.handle((0.0, h / 2.0), [("notch", 10.0, w, (1.0, 0.0))]);
//!     p.shape(path![M 0, 0; L w, h / 2.0, 0, h, notch, h / 2.0; Z]);
//! });
//! let figure = registry.figure(ResolvedStyle::vertex(&"shape=pennant;fillColor=gold".into()));
//! let size = Size::new(80.0, 40.0);
//! assert!(figure.warnings().is_empty());
//! assert_eq!(figure.handles(size)[0].drag((25.0, 20.0).into()), [("notch", 25.0)]);
//! ```

mod builtin;
mod catalog;
mod connection;
mod families;
mod figure;
mod frame;
mod handle;
pub mod outline;
mod painter;
mod perimeter;
mod prelude;
mod registry;
mod shape;
mod sources;
mod stencil;
mod style;
mod warning;

pub use catalog::LibraryShape;
pub use connection::ConnectionPoint;
pub use edgewise_display::{Align, Color};
pub use figure::Figure;
pub use frame::Frame;
pub use handle::{Handle, Slider};
pub use kurbo;
pub use painter::{Painter, Pen};
pub use registry::Registry;
pub use shape::Shape;
pub use style::{Direction, ResolvedStyle};
pub use warning::Warning;

// For the scene.
#[doc(hidden)]
pub use {
    frame::Content,
    painter::{add_shadow, add_sketch},
    style::Surroundings,
};
