//! Printing: pages cut into sheets as SVG, which the webview hands to the system's print dialog.

use edgewise_codec::Document;
use edgewise_display::DisplayList;
use edgewise_export::{Page, content_bounds, write_svg};
use kurbo::{Rect, Size};

use super::{
    Choice, ChromeUpdate, Field, Prompt, Severity, Text,
    export::{failure, scope_field},
    page_setup::paper,
    thumbnail::data_url,
};
use crate::{Editor, exporting, jobs::Progress};

const UNITS_PER_INCH: f64 = 100.0;
const MAX_SHEETS: usize = 200;
/// The share of a fitted sheet that the diagram may take, since few printers reach the paper's edge.
const PRINTABLE: f64 = 0.9;

/// The diagram area of each sheet: the grid that page view shows, or one sheet around everything.
pub(super) fn sheet_areas(content: Rect, sheet: Size, fit: bool) -> Result<Vec<Rect>, Text> {
    if fit {
        let factor = (content.width() / sheet.width).max(content.height() / sheet.height) / PRINTABLE;
        return Ok(vec![Rect::from_center_size(content.center(), sheet * factor.max(1.0))]);
    }
    // Half a line's width past a sheet's edge is not worth another sheet.
    let span = |low: f64, high: f64, step: f64| {
        let first = ((low + 1.0) / step).floor();
        first as i32..((high - 1.0) / step).ceil().max(first + 1.0) as i32
    };
    let (columns, rows) =
        (span(content.x0, content.x1, sheet.width), span(content.y0, content.y1, sheet.height));
    if columns.len().saturating_mul(rows.len()) > MAX_SHEETS {
        return Err(too_many());
    }
    let area = |column, row| {
        Rect::from_origin_size((f64::from(column) * sheet.width, f64::from(row) * sheet.height), sheet)
    };
    Ok(rows.flat_map(|row| columns.clone().map(move |column| area(column, row))).collect())
}

fn too_many() -> Text {
    Text::new("print-too-many").with("limit", MAX_SHEETS)
}

fn draw(
    document: &Document,
    file_name: &str,
    pages: &[usize],
    [paper, sheet]: [Size; 2],
    fit: bool,
    progress: &Progress,
) -> Result<Vec<String>, Text> {
    let mut sheets = Vec::new();
    for (done, &index) in pages.iter().enumerate().take_while(|_| !progress.is_cancelled()) {
        progress.set(done as f64 / pages.len() as f64);
        let scene = exporting::scene(document, index, file_name);
        let Some(content) = content_bounds(&scene) else { continue };
        for area in sheet_areas(content, sheet, fit)? {
            let (mut items, mut svg) = (Vec::new(), Vec::new());
            scene.query(area, &mut items);
            if items.is_empty() {
                continue;
            }
            if sheets.len() == MAX_SHEETS {
                return Err(too_many());
            }
            let mut page = Page::new(&scene, area);
            page.scale = paper.width / area.width();
            write_svg(&page, &mut svg).map_err(|error| failure(error.into()))?;
            sheets.push(data_url("image/svg+xml", &svg));
        }
    }
    if sheets.is_empty() { Err("export-empty".into()) } else { Ok(sheets) }
}

fn ask(editor: &mut Editor) {
    let scalings = [Choice::new("fit", "print-fit"), Choice::new("actual", "print-actual")];
    let fields =
        scope_field(editor, false).into_iter().chain([Field::choice("scaling", "print-scaling", scalings)]);
    editor.ask(
        Prompt::new("print-title").fields(fields).accept("print-accept").cancel(),
        |editor, answer| {
            if !answer.accepted() {
                return;
            }
            let open = editor.document();
            let wanted = (0..open.file.pages.len())
                .filter(|&index| answer.text("scope") == "all" || index == open.page_index());
            let (pages, name) = (Vec::from_iter(wanted), editor.document_name(open.id));
            // One print job has one paper, which is that of the page in view.
            let sizes = [paper(&editor.page()), editor.page().sheet_size()];
            let (document, size) = (open.file.snapshot(), sizes[0] / UNITS_PER_INCH);
            let work = move |progress: &Progress| {
                draw(&document, &name, &pages, sizes, answer.text("scaling") == "fit", progress)
            };
            editor.jobs.spawn("print-running".into(), work, move |editor, outcome| match outcome {
                Ok(sheets) => editor.send(ChromeUpdate::Print { sheets, paper: [size.width, size.height] }),
                Err(problem) => editor.report(Severity::Error, problem),
            });
        },
    );
}

pub(super) fn register(editor: &mut Editor) {
    editor.actions.add_simple("print", ask);
}
