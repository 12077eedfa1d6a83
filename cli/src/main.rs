//! `edgewise-cli`: the command line. It needs no display.

mod bench;
mod convert;
mod export;
mod failure;
mod inspect;

use std::process::ExitCode;

use clap::Parser;

/// Inspects, converts and draws draw.io diagrams.
#[derive(Parser)]
#[command(name = "edgewise-cli", version)]
enum Command {
    /// Lists pages and resolved cells
    Inspect(inspect::Args),
    /// Opens any form, and saves in the form that the output's name implies
    Convert(convert::Args),
    /// Draws pages as pictures
    Export(export::Args),
    /// Times the window's own editor and renderer off screen
    Bench(bench::Args),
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
    };
    outcome.map_or_else(failure::Failure::report, |()| ExitCode::SUCCESS)
}
