//! `edgewise-cli`: the command line. It needs no display.

mod bench;
mod convert;
mod diff;
mod export;
mod failure;
mod inspect;
#[cfg(test)]
mod interface;
mod layout;
mod merge;
mod script;

use std::process::ExitCode;

use clap::{CommandFactory, Parser};

/// Inspects, converts, draws, compares and merges draw.io diagrams.
#[derive(Parser)]
#[command(name = "edgewise-cli", version)]
enum Command {
    /// Lists pages and resolved cells
    Inspect(inspect::Args),
    /// Opens any form, and saves in the form that the output's name implies
    Convert(convert::Args),
    /// Draws pages as pictures
    Export(export::Args),
    /// Arranges shapes and routes edges
    Layout(layout::Args),
    /// Prints paths, spanning trees, components or neighbours as JSON
    Analyze(layout::analyze::Args),
    /// Reports added, removed, moved and changed cells
    Diff(diff::Args),
    /// Merges two versions that began as one, by page, cell, attribute and style key
    Merge(merge::Args),
    /// Runs a Rhai script on a page, as one transaction
    Script(script::Args),
    /// Times the window's own editor and renderer off screen
    Bench(bench::Args),
    /// Prints a script that makes a shell complete these commands
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
}

#[cfg(target_os = "linux")]
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> ExitCode {
    let outcome = match Command::parse() {
        Command::Inspect(args) => inspect::run(&args),
        Command::Convert(args) => convert::run(&args),
        Command::Export(args) => export::run(&args),
        Command::Bench(args) => bench::run(&args),
        Command::Layout(args) => layout::run(&args),
        Command::Analyze(args) => layout::analyze::run(&args),
        Command::Diff(args) => diff::run(&args),
        Command::Merge(args) => merge::run(&args),
        Command::Script(args) => script::run(&args),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Command::command(), "edgewise-cli", &mut script);
            convert::print(&script)
        }
    };
    outcome.map_or_else(failure::Failure::report, |()| ExitCode::SUCCESS)
}
