//! The codec through its public interface.

mod cells;
mod comparing;
mod damage;
mod edits;
mod files;
mod forms;
mod fuzzing;
mod limits;
mod merging;
mod mutate;
mod properties;
mod saving;
mod support;
