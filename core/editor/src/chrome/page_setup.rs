//! Paper, background and grid, which a page keeps in the same attributes as draw.io does.

use edgewise_model::Model;
use kurbo::Size;

use super::{Answer, Choice, Field, Prompt, Text};
use crate::{Editor, Page, actions::bad_argument};

const CUSTOM: &str = "custom";
/// Upright width and height.
const PAPERS: [(&str, f64, f64); 8] = [
    ("a5", 583.0, 827.0),
    ("a4", 827.0, 1169.0),
    ("a3", 1169.0, 1654.0),
    ("a2", 1654.0, 2336.0),
    ("letter", 850.0, 1100.0),
    ("legal", 850.0, 1400.0),
    ("tabloid", 1100.0, 1700.0),
    ("slide", 900.0, 1600.0),
];
const SIDES: (f64, f64) = (10.0, 100_000.0);
const GRID_SIZES: (f64, f64) = (1.0, 1000.0);

/// The paper's size. One sheet of it holds more or less of the diagram if the page has a scale.
pub(super) fn paper(page: &Page) -> Size {
    let scale = page.model.attribute("pageScale").and_then(|scale| scale.parse().ok());
    (page.sheet_size() / scale.filter(|scale| (0.01..1e7).contains(scale)).unwrap_or(1.0)).round()
}

fn ask(editor: &mut Editor) {
    let page = editor.page();
    let (model, size) = (page.model, paper(&page));
    let known = PAPERS.iter().find(|paper| (paper.1, paper.2) == (size.min_side(), size.max_side()));
    let names = PAPERS.map(|paper| paper.0);
    let papers =
        names.iter().chain([&CUSTOM]).map(|&name| Choice::new(name, Text::new(format!("paper-{name}"))));
    let orientations = [Choice::new("portrait", "page-portrait"), Choice::new("landscape", "page-landscape")];
    let side = |name, label, value| Field::number(name, label, value).range(SIDES.0, SIDES.1).required();
    let prompt = Prompt::new("page-setup-title").fields([
        Field::choice("paper", "page-paper", papers).value(known.map_or(CUSTOM, |paper| paper.0)),
        Field::choice("orientation", "page-orientation", orientations)
            .value(if size.width > size.height { "landscape" } else { "portrait" })
            .only_when("paper", &names),
        side("width", "ui-width", size.width).only_when("paper", &[CUSTOM]),
        side("height", "ui-height", size.height).only_when("paper", &[CUSTOM]),
        Field::color("background", "ui-background", model.attribute("background").unwrap_or("none")),
        Field::number("grid", "ui-grid-size", page.grid_size()).range(GRID_SIZES.0, GRID_SIZES.1).required(),
    ]);
    editor.ask_about_page(prompt, |editor, answer| apply(editor.page_mut().model, &answer));
}

fn apply(model: &mut Model, answer: &Answer) {
    let sides = match PAPERS.iter().find(|paper| paper.0 == answer.text("paper")) {
        Some(&(_, short, long)) if answer.text("orientation") == "landscape" => [Some(long), Some(short)],
        Some(&(_, short, long)) => [Some(short), Some(long)],
        None => ["width", "height"].map(|name| answer.number(name)),
    };
    let numbers = [
        ("pageWidth", sides[0], SIDES),
        ("pageHeight", sides[1], SIDES),
        ("gridSize", answer.number("grid"), GRID_SIZES),
    ];
    for (name, number, (min, max)) in numbers {
        if let Some(number) = number {
            model.set_attribute(name, Some(&number.clamp(min, max).to_string()));
        }
    }
    set_background(model, answer.text("background"));
}

fn set_background(model: &mut Model, color: &str) {
    if model.attribute("background").unwrap_or("none") != color {
        model.set_attribute("background", Some(color).filter(|&color| color != "none"));
    }
}

pub(super) fn register(editor: &mut Editor) {
    editor.actions.add_simple("page-setup", ask);
    editor.actions.add("page-background", |editor, color| {
        set_background(editor.page_mut().model, color.ok_or_else(|| bad_argument(None))?);
        Ok(())
    });
    editor.actions.add("grid-size", |editor, size| {
        let valid =
            size.filter(|size| size.parse().is_ok_and(|size| (GRID_SIZES.0..=GRID_SIZES.1).contains(&size)));
        editor.page_mut().model.set_attribute("gridSize", Some(valid.ok_or_else(|| bad_argument(size))?));
        Ok(())
    });
}
