//! Turns an Edgewise model into what is seen: bounds, routes, labels and a display list.
//!
//! A [`Scene`] is derived and disposable. It holds the geometry of every shown cell and a spatial index, is patched
//! from change sets, and builds drawings and labels only when they are asked for.
//!
//! ```
//! use edgewise_model::{Cell, Geometry, Model, Point};
//! use edgewise_scene::{PageContext, Scene};
//!
//! let mut model = Model::new();
//! let layer = model.default_layer().unwrap();
//! let cell = model.add(layer, Cell::vertex("A", Geometry::new(0.0, 0.0, 80.0, 40.0))).unwrap();
//! let mut scene = Scene::new(&model, PageContext::default());
//!
//! let tracker = model.track();
//! model.update_geometry(cell, |geometry| geometry.x = 200.0);
//! let changes = model.take_changes(&tracker);
//! scene.update(&model, &changes);
//! assert_eq!(scene.hits(Point::new(210.0, 10.0), 2.0).next().map(|hit| hit.cell), Some(cell));
//! ```

mod cache;
mod context;
mod damage;
mod date;
mod edge;
mod extent;
mod hit;
mod index;
mod label;
mod list;
mod look;
mod node;
mod order;
mod page;
mod patch;
mod placeholders;
mod polyline;
mod resolve;
mod route;
mod scene;
mod shift;
mod state;
mod subset;

pub use context::PageContext;
pub use edgewise_display::DisplayList;
pub use edgewise_shapes::Warning;
pub use hit::{Hit, Part};
pub use polyline::EdgePosition;
pub use route::Router;
pub use scene::Scene;
pub use state::{CellState, ConnectionPoint, LabelBox};
pub use subset::Subset;
