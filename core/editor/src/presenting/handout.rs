//! The presentation as one PDF, with a page and a bookmark for each stop.

use std::{io::Write, path::Path};

use edgewise_codec::Document;
use edgewise_export::{ExportError, Page, Pdf, content_bounds};
use kurbo::Rect;

use super::deck;
use crate::{
    Editor,
    exporting::{self, Error, Format, Report},
    files::PathDialog,
};

/// Every page's longer side, in pixels. It is that of a wide slide.
const SIDE: f64 = 1280.0;
const MARGIN: f64 = 20.0;

fn write(
    document: &Document,
    name: &str,
    out: &mut dyn Write,
    progress: &dyn Fn(f64) -> bool,
) -> Result<Report, Error> {
    let stops = deck::stops(document);
    let mut pdf = Pdf::new(name, stops.iter().map(|stop| document.pages[stop.page].id.clone()).collect());
    let (mut report, mut done) = (Report::default(), 0.0);
    for of_page in stops.chunk_by(|a, b| a.page == b.page) {
        let mut scene = exporting::scene(document, of_page[0].page, name);
        for stop in of_page {
            deck::show_layers(&mut scene, &document.pages[stop.page].model, stop.step.as_ref());
            let whole = || content_bounds(&scene).unwrap_or(Rect::ZERO).inflate(MARGIN, MARGIN);
            let mut page = Page::new(&scene, stop.step.as_ref().map_or_else(whole, deck::Step::area));
            (page.name, page.scale) = (&stop.name, SIDE / page.region.size().max_side());
            pdf.add_page(&page)?;
            done += 1.0;
            if !progress(done / stops.len() as f64) {
                return Err(ExportError::Cancelled.into());
            }
        }
        report.warnings.extend(scene.warnings());
    }
    out.write_all(&pdf.finish()?).map_err(ExportError::Io)?;
    Ok(report)
}

pub(super) fn ask(editor: &mut Editor) {
    let (name, document) = (editor.document_name(editor.document().id), editor.file().snapshot());
    let dialog = PathDialog::save(editor.localize("export-title"), Format::Pdf.file_name(Path::new(&name)));
    editor.pick_output(dialog.filter("PDF", &["pdf"]), None, move |editor, path| {
        editor.start_export(path, move |path, progress| {
            let mut report = Report::default();
            exporting::replace(path, |out| write(&document, &name, out, progress).map(|made| report = made))?;
            report.files.push(path.into());
            Ok(report)
        });
    });
}
