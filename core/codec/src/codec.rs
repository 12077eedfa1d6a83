//! Models and lists of cells as XML, with the hooks of mxGraph's and maxGraph's `Codec`.

use edgewise_model::{CellKey, Extra, Fragment, Link, Model};

use crate::{
    Dialect, Document, ReadError, ReadOptions, ValueRegistry, Warning, WarningKind,
    defs::Defs,
    limits::Budget,
    read::{Scan, into_fragment},
    write::{CellIds, Spelling, write_model},
    xml::{Layout, Writer},
};

type Lookup<'a> = dyn Fn(&str) -> Option<CellKey> + 'a;
type Reference<'a> = dyn Fn(&Model, CellKey) -> Option<String> + 'a;

/// Encodes and decodes models, lists of cells and change sets. Whole files are [`Document`]s.
///
/// ```
/// use edgewise_codec::Codec;
/// use edgewise_model::Model;
///
/// let xml = r#"<root><mxCell id="0"/><mxCell id="1" parent="0"/><mxCell id="a" vertex="1" parent="1"/></root>"#;
/// let mut model = Model::new();
/// Codec::default().decode_into(xml, &mut model)?;
/// assert!(Codec::default().encode(&model).contains(r#"<mxCell id="a" vertex="1" parent="1" />"#));
///
/// model.undo();
/// assert_eq!(model.find("a"), None);
/// # Ok::<(), edgewise_codec::ReadError>(())
/// ```
#[derive(Default)]
pub struct Codec<'a> {
    /// The dialect to write. Both are always read.
    pub dialect: Dialect,
    /// Whether to write the values that a reader assumes anyway, such as `visible="1"` and `x="0"`.
    pub encode_defaults: bool,
    /// Whether to write all on one line.
    pub compact: bool,
    /// A program's own value types.
    pub values: ValueRegistry,
    lookup: Option<Box<Lookup<'a>>>,
    reference: Option<Box<Reference<'a>>>,
}

/// What was decoded, with what was mended or noticed on the way.
#[derive(Debug)]
#[non_exhaustive]
pub struct Decoded<T> {
    /// The result.
    pub value: T,
    /// The warnings.
    pub warnings: Vec<Warning>,
}

impl<'a> Codec<'a> {
    /// Finds the terminals that [`decode_cells`](Self::decode_cells) does not find in the XML, among the cells of
    /// the model that will take the result.
    #[must_use]
    pub fn with_lookup(self, lookup: impl Fn(&str) -> Option<CellKey> + 'a) -> Self {
        Self { lookup: Some(Box::new(lookup)), ..self }
    }

    /// Chooses the id that is written for a cell and in references to it. Where it gives none, that is the cell's
    /// own id, or else its path.
    #[must_use]
    pub fn with_reference(self, reference: impl Fn(&Model, CellKey) -> Option<String> + 'a) -> Self {
        Self { reference: Some(Box::new(reference)), ..self }
    }

    /// The id that is written for a cell.
    pub fn id_of(&self, model: &Model, cell: CellKey) -> String {
        self.ids(model).get(cell).into()
    }

    /// A model as XML.
    pub fn encode(&self, model: &Model) -> String {
        self.write(model, model.properties(), &model.cells().collect::<Vec<_>>())
    }

    /// Some cells as a flat list, with the ids of their parents and terminals even where those are not in it.
    pub fn encode_cells(&self, model: &Model, cells: &[CellKey], with_descendants: bool) -> String {
        let cells = if with_descendants { model.subtrees(cells) } else { cells.to_vec() };
        self.write(model, &Extra::default(), &cells)
    }

    /// The model in some XML, or the first page of a document in any text form.
    pub fn decode(&self, xml: &str) -> Result<Decoded<Model>, ReadError> {
        let options = ReadOptions::default().with_values(self.values.clone());
        let mut loaded = Document::from_bytes_with(crate::carrier::without_declaration(xml), &options)?;
        Ok(Decoded { value: loaded.document.pages.swap_remove(0).model, warnings: loaded.warnings })
    }

    /// Replaces the content of a model, as one undoable edit. Its options, rules and listeners stay.
    pub fn decode_into(&self, xml: &str, model: &mut Model) -> Result<Vec<Warning>, ReadError> {
        let Decoded { value, warnings } = self.decode(xml)?;
        model.transact(|model| {
            model.set_properties(value.properties().clone());
            model.replace_tree(value.to_fragment())
        })?;
        Ok(warnings)
    }

    /// A list of cells, or just one, to add to a model. A cell whose parent is not in the list is a top cell. Unless
    /// `restore_structure` is set, all are, and no edge is connected.
    pub fn decode_cells(&self, xml: &str, restore_structure: bool) -> Result<Decoded<Fragment>, ReadError> {
        let mut scan = Scan::of_text(xml, &Budget::default())?;
        if scan.pieces.is_empty() && !scan.framed {
            return Err(ReadError::NotADiagram { element: None });
        }
        self.values.apply(scan.pieces.iter_mut().flatten().map(|raw| &mut raw.cell.value));
        for raw in scan.pieces.iter_mut().flatten().filter(|_| !restore_structure) {
            (raw.parent, raw.terminals) = Default::default();
        }
        let outside = |id: &str| self.lookup.as_ref()?(id).map(Link::Outside);
        let value = into_fragment(scan.pieces, &outside, &mut scan.notes)?;
        let mut warnings = scan.notes.into_warnings(xml);
        warnings.retain(|warning| warning.kind != WarningKind::MissingElement("root"));
        Ok(Decoded { value, warnings })
    }

    fn ids<'m>(&self, model: &'m Model) -> CellIds<'m> {
        match &self.reference {
            Some(reference) => CellIds::new(model).with_references(reference),
            None => CellIds::new(model),
        }
    }

    fn write(&self, model: &Model, properties: &Extra, cells: &[CellKey]) -> String {
        let spelling =
            Spelling { dialect: self.dialect, defaults: self.encode_defaults, defs: Defs::of(properties) };
        let mut writer = Writer::new(if self.compact { Layout::COMPACT } else { Layout::INDENTED });
        let ids = self.ids(model);
        write_model(&mut writer, properties, &spelling, cells.len(), &|index| ids.record(cells[index]));
        writer.finish()
    }
}
