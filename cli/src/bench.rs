//! The `bench` command: the window's loop, with no window.

mod host;
mod motions;
mod operations;

use std::{path::PathBuf, time::Duration};

use serde_json::{Map, Value};

use self::host::Host;
use crate::failure::Failure;

#[derive(clap::Args)]
pub(crate) struct Args {
    /// The diagram. Its first page is timed
    file: PathBuf,
    /// Prints JSON
    #[arg(long)]
    json: bool,
    /// Also times hit testing, search, saving, and editing all cells at once
    #[arg(long)]
    operations: bool,
}

pub(crate) fn run(args: &Args) -> Result<(), Failure> {
    let (mut host, mut figures) = (Host::new()?, Figures::default());
    motions::measure(&mut host, &args.file, &mut figures)?;
    figures.0.insert("peak_mb".into(), peak_megabytes().into());
    figures.0.insert("adapter".into(), host.renderer.gpu().name().into());
    if args.operations {
        operations::measure(&mut host, &mut figures)?;
    }
    if args.json {
        println!("{}", Value::Object(figures.0));
    } else {
        for (name, value) in &figures.0 {
            println!("{name:16}{}", value.as_str().map_or_else(|| value.to_string(), str::to_owned));
        }
    }
    Ok(())
}

#[derive(Default)]
struct Figures(Map<String, Value>);

impl Figures {
    fn time(&mut self, name: &str, time: Duration) {
        self.0.insert(format!("{name}_ms"), (time.as_micros() as f64 / 1e3).into());
    }
}

/// The time that this share of them do not exceed.
fn percentile(times: &[Duration], share: f64) -> Duration {
    let mut times = times.to_vec();
    times.sort_unstable();
    times.get((times.len() as f64 * share) as usize).copied().unwrap_or_default()
}

/// Only Linux tells it this way.
fn peak_megabytes() -> Option<u64> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    let line = status.lines().find_map(|line| line.strip_prefix("VmHWM:"))?;
    Some(line.split_whitespace().next()?.parse::<u64>().ok()? / 1024)
}
