//! The transactional cell model of Edgewise. It does no I/O and no drawing.
//!
//! A [`Model`] is a tree of [`Cell`]s: a root, its layers, and in them vertices, groups, ports and edges. Every
//! mutation joins a transaction, and the outermost transaction becomes one undoable [`Edit`].
//!
//! ```
//! use edgewise_model::{Cell, Error, Geometry, Model};
//!
//! let mut model = Model::new();
//! let layer = model.default_layer().expect("a new model has a layer");
//! let (hello, world) = model.transact(|model| {
//!     let hello = model.add(layer, Cell::vertex("Hello", Geometry::new(20.0, 20.0, 80.0, 30.0)))?;
//!     let world = model.add(layer, Cell::vertex("World", Geometry::new(200.0, 150.0, 80.0, 30.0)))?;
//!     model.add_edge(layer, Cell::edge("greets"), Some(hello), Some(world))?;
//!     Ok::<_, Error>((hello, world))
//! })?;
//! assert_eq!(model.edges_between(hello, world, true).count(), 1);
//!
//! model.undo();
//! assert_eq!(model.child_count(layer), 0);
//! # Ok::<(), Error>(())
//! ```

mod arena;
mod batch;
mod cell;
mod change;
mod cloning;
mod connecting;
mod connectivity;
mod editing;
mod element;
mod error;
mod events;
mod fragment;
mod geometry;
mod hierarchy;
mod history;
mod ids;
mod model;
mod patch;
mod rules;
mod small_string;
mod style;
mod tracking;
mod transaction;
mod value;

pub use batch::{Batch, CellUpdate, Connection};
pub use cell::{Cell, CellKey, End, Id, Kind};
pub use change::{Change, CustomChange};
pub use cloning::{CellMap, EdgeMerge};
pub use connectivity::EdgeFilter;
pub use editing::Position;
pub use element::{Attributes, Element, Extra, Node};
pub use error::Error;
pub use events::{Event, EventKind, ListenerId};
pub use fragment::{Fragment, FragmentCell, Link};
pub use geometry::Geometry;
pub use hierarchy::{Children, Descendants};
pub use history::{Edit, EditOptions, Revision};
pub use kurbo::{self, Point, Rect, Vec2};
pub use model::{Model, Options};
pub use patch::{Patch, PatchCell, Placement};
pub use rules::Rules;
pub use small_string::SmallString;
pub use style::{Style, StyleEntry};
pub use tracking::{ChangeSet, Tracker};
pub use value::{CustomValue, Value};
