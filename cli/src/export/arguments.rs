//! The `export` command's arguments.

use std::num::NonZeroUsize;
use std::path::PathBuf;

use edgewise_editor::exporting::{Format, Options, Pages};
use kurbo::Rect;

use super::backend::Choice;

pub(super) const FORMATS: &str = "png, jpg, svg, pdf, html, drawio.png, drawio.svg";

#[derive(clap::Args)]
pub(crate) struct Args {
    /// The diagrams
    #[arg(required = true, value_name = "FILE")]
    pub(super) files: Vec<PathBuf>,
    /// The file to write, whose name gives the format, or a folder for several
    #[arg(short, long, value_name = "OUT")]
    pub(super) output: PathBuf,
    /// png, jpg, svg, pdf, html, drawio.png or drawio.svg [default: from OUT's name; png for a folder]
    #[arg(short, long, value_parser = format)]
    pub(super) format: Option<Format>,
    /// The page, from 1 [default: the first; all for PDF and HTML]
    #[arg(short, long, value_name = "N")]
    page: Option<NonZeroUsize>,
    /// Every page: in one PDF or HTML file, or else in OUT-1, OUT-2 and so on
    #[arg(short, long, conflicts_with_all = ["page", "cells"])]
    all_pages: bool,
    /// Only the cells with these ids, and what they contain
    #[arg(long, visible_alias = "selection", value_name = "ID,...", value_delimiter = ',')]
    cells: Vec<String>,
    /// The area in diagram units [default: the box around what is drawn]
    #[arg(long, value_name = "X,Y,W,H", value_parser = region, allow_hyphen_values = true)]
    region: Option<Rect>,
    /// Pixels for each diagram unit
    #[arg(short, long, value_name = "S", default_value_t = 1.0, value_parser = scale)]
    scale: f64,
    /// Diagram units to add on every side
    #[arg(short, long, value_name = "UNITS", default_value_t = 0.0, value_parser = border)]
    border: f64,
    /// Leave out the background (JPEG stays white)
    #[arg(short, long)]
    transparent: bool,
    /// JPEG quality, from 1 to 100
    #[arg(short, long, default_value_t = 90, value_parser = clap::value_parser!(u8).range(1..=100))]
    quality: u8,
    /// What draws the pixels
    #[arg(long, value_enum, default_value_t = Choice::Auto)]
    pub(super) backend: Choice,
}

impl Args {
    pub(super) fn options(&self, format: Format) -> Options {
        let whole_document = format.holds_many_pages() && self.cells.is_empty() && self.region.is_none();
        let mut options = Options::new(format);
        options.pages = match self.page {
            Some(page) => Pages::One(page.get() - 1),
            None if self.all_pages || whole_document => Pages::All,
            None => Pages::One(0),
        };
        options.cells.clone_from(&self.cells);
        options.region = self.region;
        options.scale = self.scale;
        options.border = self.border;
        options.transparent = self.transparent;
        options.quality = self.quality;
        options
    }
}

fn format(text: &str) -> Result<Format, String> {
    Format::for_extension(text).ok_or_else(|| format!("expected one of {FORMATS}"))
}

fn number(text: &str) -> Option<f64> {
    text.trim().parse().ok().filter(|number: &f64| number.is_finite())
}

fn scale(text: &str) -> Result<f64, &'static str> {
    number(text).filter(|scale| *scale > 0.0).ok_or("expected a number greater than 0")
}

fn border(text: &str) -> Result<f64, &'static str> {
    number(text).filter(|border| *border >= 0.0).ok_or("expected a number, 0 or greater")
}

fn region(text: &str) -> Result<Rect, &'static str> {
    match text.split(',').map(number).collect::<Option<Vec<_>>>().as_deref() {
        Some(&[x, y, width, height]) if width > 0.0 && height > 0.0 => {
            Ok(Rect::new(x, y, x + width, y + height))
        }
        _ => Err("expected four numbers, X,Y,W,H, with W and H greater than 0"),
    }
}
