//! Writes an Edgewise display list as SVG, PDF or pixels.
