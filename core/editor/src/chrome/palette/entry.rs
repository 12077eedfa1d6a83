//! One thing that the palette offers.

use edgewise_model::{Cell, Fragment, Geometry, Model};
use edgewise_shapes::Registry;

use crate::chrome::{Chrome, description::Part, prototype::Builder, thumbnail::thumbnail};

#[derive(Clone)]
pub(super) struct Entry {
    pub(super) title: String,
    /// Other words that find it, in lower case.
    pub(super) keywords: String,
    pub(super) fragment: Fragment,
}

impl Entry {
    pub(super) fn described(chrome: &Chrome, part: &Part) -> Self {
        let builder = Builder::new(chrome.config.description(), &chrome.bundles, Fragment::default());
        let message = part.message();
        let keywords = chrome.bundles.attribute(&message, "keywords").unwrap_or_default();
        Self {
            title: chrome.bundles.message(&message).unwrap_or_else(|| part.key().into()),
            keywords: format!("{} {keywords}", part.key()).to_lowercase(),
            fragment: builder.add(part, None).finish(),
        }
    }

    /// The entries that a section spells out.
    pub(super) fn all_described(chrome: &Chrome, section: &Part) -> Vec<Self> {
        let entries = |part: &Part| match part.name.as_str() {
            "icons" => Self::icons(chrome, section, part),
            _ => vec![Self::described(chrome, part)],
        };
        section.children.iter().flat_map(entries).collect()
    }

    /// Shapes that differ only in the stencil that their style names. Their titles are product names.
    fn icons(chrome: &Chrome, section: &Part, icons: &Part) -> Vec<Self> {
        let attribute = |name| icons.attributes.get(name).unwrap_or_default();
        let entry = |name: &str| {
            let (title, stencil) = name.split_once('=').unwrap_or((name, name));
            let (title, stencil) = (title.replace('_', " "), stencil.to_lowercase());
            let mut shape = Part { name: "shape".into(), ..icons.clone() };
            shape.attributes.set("style", &attribute("style").replace("{}", &stencil));
            if icons.flag("labelled") {
                shape.attributes.set("value", &title);
            }
            let keywords = format!("{} {}", section.key(), stencil.replace('_', " "));
            Self { title, keywords, ..Self::described(chrome, &shape) }
        };
        attribute("names").split_whitespace().map(entry).collect()
    }

    pub(super) fn stencils(libraries: &[String]) -> Vec<Self> {
        let mut entries = Vec::new();
        for library in libraries {
            for shape in Registry::global().library_shapes(library) {
                let mut fragment = Fragment::default();
                let geometry = Geometry::new(0.0, 0.0, shape.size.width, shape.size.height);
                fragment.push(Cell::vertex("", geometry).with_style(shape.style), None);
                let keywords = library.replace('/', " ").to_lowercase();
                entries.push(Self { title: shape.title, keywords, fragment });
            }
        }
        entries
    }

    pub(super) fn picture(&self, pixels: u32) -> Option<String> {
        /// A line is at least this share of the picture's side, or it would fade away in a large shape.
        const THINNEST: f64 = 1.0 / 34.0;
        let mut fragment = self.fragment.clone();
        let sides = fragment
            .cells
            .iter()
            .filter_map(|cell| Some(cell.cell.geometry.as_ref()?.bounds().size().max_side()));
        let least = sides.fold(0.0, f64::max) * THINNEST;
        for cell in fragment.cells.iter_mut().map(|cell| &mut cell.cell) {
            let width = cell.style.get("strokeWidth").and_then(|width| width.parse().ok()).unwrap_or(1.0);
            if cell.is_vertex() && width < least {
                cell.style = cell.style.with("strokeWidth", &least.to_string());
            } else if cell.is_edge() && width < 1.5 && cell.style.get("shape").is_none() {
                // Lines differ mostly in their ends, so those are enlarged too.
                cell.style =
                    format!("startSize=10;endSize=10;{};strokeWidth=1.5;", cell.style.as_str()).into();
            }
        }
        let mut model = Model::new();
        model.add_fragment(model.default_layer()?, fragment).ok()?;
        thumbnail(&model, [pixels; 2])
    }
}
