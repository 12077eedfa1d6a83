//! Draws an Edgewise display list with wgpu, lyon and glyphon.
