//! `convert`, `diff` and `merge` of the real `edgewise-cli`, also as drivers of real git.

mod benching;
mod comparing;
mod converting;
mod folder;
mod fuzzing;
mod git;
mod inspecting;
mod laying_out;
mod scripting;
mod statuses;
