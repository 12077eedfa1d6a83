//! The dialog with every layout and its options.

use edgewise_layout::{Algorithm, Direction, EdgeShape, Options};

use super::{Choices, running};
use crate::{
    Editor,
    chrome::{Answer, Choice, Field, Prompt, Text},
};

const DIRECTED: &[&str] = &["hierarchical", "tree", "compact-tree", "stack"];
const LEVELLED: &[&str] =
    &["hierarchical", "tree", "compact-tree", "radial-tree", "organic", "fast-organic", "self-organizing"];
const SEEDED: &[&str] = &["hierarchical", "organic", "fast-organic", "self-organizing"];

pub(super) fn register(editor: &mut Editor) {
    editor.actions.add_simple("layout-options", |editor| {
        let last = editor.areas.layouts.last;
        editor.ask(prompt(last), move |editor, answer| {
            if answer.accepted() {
                running::start(editor, chosen(last, &answer));
            }
        });
    });
}

fn prompt(Choices { arrangement, moves_unconnected, snaps }: Choices) -> Prompt {
    let options = arrangement.options;
    let choice = |prefix: &str, name: &str| Choice::new(name, Text::new(format!("{prefix}-{name}")));
    let placing = Algorithm::ALL
        .iter()
        .filter(|algorithm| !matches!(algorithm, Algorithm::Route | Algorithm::ParallelEdges));
    let algorithms = placing.clone().map(|&algorithm| match algorithm {
        Algorithm::Hierarchical => choice("layout", algorithm.name()),
        _ => choice("action-layout", algorithm.name()),
    });
    let current = placing
        .copied()
        .find(|&algorithm| algorithm == arrangement.algorithm)
        .unwrap_or(Algorithm::Hierarchical);
    let directions = Direction::ALL.iter().map(|direction| choice("layout-direction", direction.name()));
    let shapes = EdgeShape::ALL.iter().map(|shape| choice("layout-edges", shape.name()));
    let number =
        |name, label, value| Field::number(name, label, value).range(0.0, Options::MAX_SPACING).required();
    let fields = [
        Field::choice("algorithm", "layout-algorithm", algorithms).value(current.name()),
        Field::choice("direction", "layout-direction", directions)
            .value(options.direction.name())
            .only_when("algorithm", DIRECTED),
        Field::choice("edges", "layout-edges", shapes).value(options.edges.name()),
        number("spacing", "layout-spacing", options.spacing),
        number("level-spacing", "layout-level-spacing", options.level_spacing)
            .only_when("algorithm", LEVELLED),
        number("columns", "layout-columns", options.columns as f64).only_when("algorithm", &["grid"]),
        number("seed", "layout-seed", options.seed as f64).only_when("algorithm", SEEDED),
        Field::toggle("unconnected", "layout-unconnected", moves_unconnected),
        Field::toggle("snap", "layout-snap", snaps),
    ];
    Prompt::new("layout-title").fields(fields).accept("ui-apply").cancel()
}

/// A field that the answer lacks keeps its last value.
fn chosen(Choices { mut arrangement, .. }: Choices, answer: &Answer) -> Choices {
    arrangement.algorithm = answer.text("algorithm").parse().unwrap_or(arrangement.algorithm);
    let options = &mut arrangement.options;
    options.direction = answer.text("direction").parse().unwrap_or(options.direction);
    options.edges = answer.text("edges").parse().unwrap_or(options.edges);
    options.spacing = answer.number("spacing").unwrap_or(options.spacing);
    options.level_spacing = answer.number("level-spacing").unwrap_or(options.level_spacing);
    options.columns = answer.number("columns").map_or(options.columns, |columns| columns as usize);
    options.seed = answer.number("seed").map_or(options.seed, |seed| seed as u64);
    Choices { arrangement, moves_unconnected: answer.flag("unconnected"), snaps: answer.flag("snap") }
}
