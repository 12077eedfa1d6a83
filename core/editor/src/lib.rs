//! Documents, tools and actions of Edgewise, with no window.

pub mod exporting;
