//! Pictures from the real `edgewise-cli export`. They need a graphics adapter (lavapipe will do) and poppler-utils.

mod documents;
mod drawing;
mod harness;
mod options;
