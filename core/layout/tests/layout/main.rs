//! The facade, the layouts, the router and the graph files, checked on what the scene draws.

mod analysis;
mod facade;
mod files;
mod layouts;
mod nesting;
mod routing;
mod support;
mod tables;
