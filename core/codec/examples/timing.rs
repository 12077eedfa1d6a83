//! Times opening a file, and encoding it again with and without an edit.
//!
//! `cargo run --release -p edgewise-codec --example timing -- FILE`

use std::{error::Error, time::Instant};

use edgewise_codec::{Codec, Document, diff, merge};

fn timed<T>(name: &str, work: impl FnOnce() -> T) -> T {
    let start = Instant::now();
    let result = work();
    let elapsed = start.elapsed().as_millis();
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    let peak = status.lines().find_map(|line| line.strip_prefix("VmHWM:")).unwrap_or("unknown");
    println!("{name:24}{elapsed:6} ms   peak so far: {}", peak.trim());
    result
}

fn main() -> Result<(), Box<dyn Error>> {
    let path = std::env::args_os().nth(1).ok_or("name a file")?;
    let document = timed("open", || Document::open(path))?.document;
    timed("encode with no edit", || document.to_bytes())?;
    let mut edited = timed("snapshot", || document.snapshot());
    let model = &mut edited.pages[0].model;
    model.set_value(model.cells().last().ok_or("no cells")?, "Edited");
    timed("encode with one edit", || edited.to_bytes())?;
    timed("encode afresh", || Codec::default().encode(&edited.pages[0].model));
    timed("diff", || diff(&document, &edited));
    timed("merge", || merge(&document, &document, &edited));
    Ok(())
}
