//! Styles, shapes and stencils of Edgewise.
