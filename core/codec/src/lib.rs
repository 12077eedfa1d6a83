//! Reads and writes draw.io, mxGraph and maxGraph files.
