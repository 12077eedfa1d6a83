//! Layouts, routing and graph analysis for Edgewise, and exchange with other graph tools.
//!
//! All work happens on a [`Facade`], a working copy of a page's graph. Its result reaches the model as one edit.
//!
//! ```
//! use edgewise_layout::{Algorithm, Arrangement, Facade, Filter, Placement, exchange};
//!
//! let mut model = exchange::read(b"digraph { a -> b -> c }", exchange::Format::Dot)?.model;
//! let mut graph = Facade::new(&model, &Filter::default());
//! graph.run(&Arrangement::new(Algorithm::Hierarchical))?;
//! graph.apply(&mut model, Placement::default());
//!
//! let top = |id| model[model.find(id).unwrap()].geometry.as_ref().unwrap().y;
//! assert!(top("a") < top("b") && top("b") < top("c"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

pub mod exchange;
mod facade;
mod layouts;
mod options;
mod progress;
mod router;

use edgewise_model::Cell;
pub use facade::{
    Edge, EdgeId, Facade, Filter, Path, Placement, Routing, UnionFind, Vertex, VertexId, Visit,
};
pub use layouts::{Arrangement, Layout, Sequence};
pub use options::{Algorithm, Direction, EdgeShape, Options, UnknownName};
pub use progress::{Error, Progress};

/// For each number in a permutation, where it stands.
fn places(order: &[usize]) -> Vec<usize> {
    let mut places = vec![0; order.len()];
    order.iter().enumerate().for_each(|(place, &item)| places[item] = place);
    places
}

/// A cell's label without markup.
fn plain_label(cell: &Cell) -> String {
    match cell.style.get("html") {
        Some("1") => strip_markup(cell.value.label()),
        _ => cell.value.label().to_owned(),
    }
}

/// The text of some HTML, with its line breaks.
fn strip_markup(html: &str) -> String {
    let mut pieces = html.split('<');
    let mut text = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let is_tag = piece.starts_with(|c: char| c.is_ascii_alphabetic() || c == '/' || c == '!');
        let Some((tag, rest)) = piece.split_once('>').filter(|_| is_tag) else {
            text.extend(["<", piece]);
            continue;
        };
        let name = tag.split([' ', '/']).next().unwrap_or_default().to_ascii_lowercase();
        match name.as_str() {
            "br" => text.push('\n'),
            "div" | "p" | "li" | "tr" if !text.is_empty() && !text.ends_with('\n') => text.push('\n'),
            "td" if !text.is_empty() && !text.ends_with('\n') => text.push(' '),
            _ => {}
        }
        text.push_str(rest);
    }
    html_escape::decode_html_entities(text.trim()).into_owned()
}
