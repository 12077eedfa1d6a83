//! Differences as a picture.

use std::path::Path;

use edgewise_codec::{Diff, Document, Page, Status, highlight};
use edgewise_editor::exporting::{self, CpuRasterizer, Format, Options, Pages};
use edgewise_model::{Cell, Geometry, Model, Style};
use edgewise_scene::{PageContext, Scene};

use crate::{convert::page_index, failure::Failure};

pub(super) fn draw(
    old: &Document,
    new: &Document,
    diff: &Diff,
    page: Option<u32>,
    output: &Path,
) -> Result<(), Failure> {
    let unknown = || {
        Failure::Usage(format!(
            "cannot tell the format of {}: use png, jpg, svg, pdf or html",
            output.display()
        ))
    };
    let format = Format::for_path(output).ok_or_else(unknown)?;
    let mut pairs: Vec<_> = diff.pages.iter().map(|page| (page.old_index, page.new_index)).collect();
    let chosen = page.map(|page| page_index(page, new.pages.len())).transpose()?;
    pairs.retain(|&(_, index)| chosen.is_none() || index == chosen);
    if pairs.len() > 1 && !format.holds_many_pages() {
        eprintln!("note: {} pages differ, and the first is drawn; use --page, or .pdf for all", pairs.len());
        pairs.truncate(1);
    }
    let blank = Page::new("", "", Model::new());
    let mut versions: Vec<_> = pairs
        .iter()
        .map(|(before, after)| (before.map(|at| &old.pages[at]), after.map(|at| &new.pages[at])))
        .collect();
    if versions.is_empty() {
        let same = new.pages.get(chosen.unwrap_or(0));
        versions.push((same, same));
    }
    let mut pages = Vec::new();
    for (before, after) in versions {
        let mut model = highlight(&before.unwrap_or(&blank).model, &after.unwrap_or(&blank).model);
        add_legend(&mut model)?;
        let page = after.or(before).unwrap_or(&blank);
        pages.push(Page::new(&page.id, &page.name, model));
    }
    let mut options = Options::new(format);
    (options.pages, options.border, options.max_side) =
        (Pages::All, 20.0, format.has_pixels().then_some(8192.0));
    exporting::export(
        &Document::from_pages(pages),
        &options,
        output,
        &mut CpuRasterizer::default(),
        &|_| true,
    )?;
    Ok(())
}

/// Explains the marks, below the diagram.
fn add_legend(model: &mut Model) -> Result<(), edgewise_model::Error> {
    let drawn =
        edgewise_export::content_bounds(&Scene::new(model, PageContext::default())).unwrap_or_default();
    let layer = model.add(model.root(), Cell::default())?;
    for (status, column) in Status::ALL.into_iter().zip(0..) {
        let place = Geometry::new(
            drawn.x0.round() + 2.0 + f64::from(column) * 90.0,
            drawn.y1.round() + 24.0,
            76.0,
            24.0,
        );
        model.add(
            layer,
            Cell::vertex(status.to_string(), place).with_style(status.mark(&Style::new("rounded=1;"))),
        )?;
    }
    Ok(())
}
