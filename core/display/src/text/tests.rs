//! Tests of labels, with the bundled fonts only.
