//! Change sets as XML.
//!
//! ```xml
//! <patch version="1">
//!   <remove id="a"/>
//!   <cell was="b" parent="1" after="c" source="d" target="e"><mxCell id="b" …/></cell>
//!   <properties background="#ffffff"/>
//! </patch>
//! ```

use edgewise_model::{Extra, Id, Patch, PatchCell, Placement};

use crate::{
    Codec, ReadError,
    read::CellReader,
    write::Record,
    xml::{Layout, Tag, Token, Tokens, Tree, Writer, is_blank},
};

const VERSION: u32 = 1;

/// A change set as XML, with the default [`Codec`].
pub fn encode_patch(patch: &Patch) -> String {
    Codec::default().encode_patch(patch)
}

/// The change set that [`encode_patch`] wrote.
pub fn decode_patch(xml: &str) -> Result<Patch, ReadError> {
    Codec::default().decode_patch(xml)
}

impl Codec<'_> {
    /// A change set as XML that this and every later release decodes. It is always in draw.io's dialect.
    pub fn encode_patch(&self, patch: &Patch) -> String {
        let spelling = crate::write::Spelling { defaults: self.encode_defaults, ..Default::default() };
        let mut writer = Writer::new(Layout::COMPACT).keeping_controls();
        writer.start("patch");
        writer.number("version", VERSION.into());
        for id in &patch.removed {
            writer.start("remove");
            writer.attribute("id", id);
            writer.end("remove");
        }
        for entry in &patch.cells {
            let optional = |writer: &mut Writer<'_>, name, id: &Option<Id>| {
                id.iter().for_each(|id| writer.attribute(name, id))
            };
            writer.start("cell");
            optional(&mut writer, "was", &entry.was);
            match &entry.placement {
                Placement::Unchanged => {}
                Placement::Root => writer.attribute("root", "1"),
                Placement::Child { parent, after } => {
                    writer.attribute("parent", parent);
                    optional(&mut writer, "after", after);
                }
            }
            optional(&mut writer, "source", &entry.terminals[0]);
            optional(&mut writer, "target", &entry.terminals[1]);
            spelling.write_cell(
                &mut writer,
                &Record { cell: &entry.cell, id: &entry.cell.id, parent: "", terminals: [""; 2] },
            );
            writer.end("cell");
        }
        if let Some(properties) = &patch.properties {
            writer.start("properties");
            writer.attributes(&properties.attributes);
            writer.nodes(&properties.children);
            writer.end("properties");
        }
        writer.end("patch");
        writer.finish()
    }

    /// The change set that [`encode_patch`](Self::encode_patch) wrote. Half a change set is worse than none, so
    /// nothing is repaired.
    pub fn decode_patch(&self, xml: &str) -> Result<Patch, ReadError> {
        let mut tokens = Tokens::new(xml.trim(), 0);
        tokens.keeps_controls = true;
        let Token::Start { name: "patch", empty } = tokens.next() else {
            return Err(bad("it does not start with <patch>"));
        };
        match tokens.attribute("version").and_then(|version| version.parse().ok()) {
            Some(..=VERSION) => {}
            Some(newer) => return Err(ReadError::NewerPatch(newer)),
            None => return Err(bad("it has no version")),
        }
        let mut patch = Patch::default();
        let (mut tree, mut reader) = (Tree::default(), CellReader::default());
        reader.unrelated = true;
        let mut is_open = !empty;
        while is_open {
            match tokens.next() {
                token @ Token::Start { .. } => {
                    read_entry(tree.read(&mut tokens, token)?, &mut reader, &mut patch)?
                }
                Token::End("patch") => is_open = false,
                Token::Text(text) if is_blank(text) => {}
                _ => return Err(bad("it is cut off, or has stray text")),
            }
        }
        if tokens.next() != Token::Eof {
            return Err(bad("text follows its end"));
        }
        if let Some(warning) = tokens.notes.into_warnings(xml).first() {
            return Err(ReadError::BadPatch(warning.to_string()));
        }
        self.values.apply(patch.cells.iter_mut().map(|entry| &mut entry.cell.value));
        Ok(patch)
    }
}

fn bad(fault: &str) -> ReadError {
    ReadError::BadPatch(fault.into())
}

fn read_entry(tag: Tag<'_>, reader: &mut CellReader, patch: &mut Patch) -> Result<(), ReadError> {
    let id = |name| tag.attribute(name).map(Id::from);
    match tag.name() {
        "remove" => patch.removed.push(id("id").ok_or_else(|| bad("a removal names no cell"))?),
        "cell" => {
            for child in tag.children() {
                reader.read(child, child.at(), &mut Default::default())?;
            }
            let raw = reader
                .cells
                .pop()
                .filter(|_| reader.cells.is_empty())
                .ok_or_else(|| bad("an entry does not hold one cell"))?;
            let placement = match id("parent") {
                Some(parent) => Placement::Child { parent, after: id("after") },
                None if tag.attribute("root").is_some() => Placement::Root,
                None => Placement::Unchanged,
            };
            let entry = patch.cells.push_mut(PatchCell::new(raw.cell, placement));
            (entry.was, entry.terminals) = (id("was"), [id("source"), id("target")]);
        }
        "properties" => {
            let properties = patch.properties.insert(Extra::default());
            properties.attributes = tag.attributes().collect();
            properties.children = tag.children().map(Tag::to_node).collect();
        }
        _ => return Err(bad("it holds an unknown element")),
    }
    Ok(())
}
