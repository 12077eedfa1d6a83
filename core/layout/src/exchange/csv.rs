//! Tables. A row with a source and a target is an edge, and any other row a vertex.

use rustc_hash::FxHashSet;

use super::{
    Fault,
    error::Parsed,
    records::{Record, Records, names},
    sketch::{FRAME, Item, Sketch},
};

const DELIMITERS: [u8; 4] = *b",;\t|";
/// How far down the header may stand.
const MOST_TITLE_ROWS: usize = 20;
/// Spreadsheets run a value that starts with one of these as a formula.
const FORMULA: [char; 5] = ['=', '+', '-', '@', '\t'];

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Column {
    Id,
    Name,
    Source,
    Target,
    /// The container that the row lies in.
    Group,
    /// Vertices with an edge to the row.
    Before,
    /// Vertices with an edge from the row.
    After,
    Other,
}

impl Column {
    fn named(name: &str) -> Self {
        match name.to_lowercase().replace([' ', '_', '-'], "").as_str() {
            "id" => Self::Id,
            "name" | "label" => Self::Name,
            "source" | "from" | "sourceid" => Self::Source,
            "target" | "to" | "targetid" => Self::Target,
            "group" | "container" => Self::Group,
            "parent" | "parentid" | "manager" | "managerid" | "reportsto" | "dependson" => Self::Before,
            "next" | "connectsto" | "refs" => Self::After,
            _ => Self::Other,
        }
    }
}

/// A row that is not empty: where it starts, and its trimmed values.
type Row = (usize, Vec<String>);

fn rows(text: &str, delimiter: u8) -> impl Iterator<Item = Parsed<Row>> {
    let mut reader = csv::ReaderBuilder::new()
        .delimiter(delimiter)
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes());
    let mut record = csv::StringRecord::new();
    let rows = std::iter::from_fn(move || {
        let start = reader.position().byte() as usize;
        reader.read_record(&mut record).ok()?.then_some(())?;
        let raw = text.get(start..reader.position().byte() as usize)?.trim_start_matches('\n');
        let offset = reader.position().byte() as usize - raw.len();
        if record.iter().any(|value| value.contains('\n')) && raw.matches('"').count() % 2 == 1 {
            return Some(Err((offset, Fault::Unclosed("\"".to_owned()))));
        }
        Some(Ok((offset, record.iter().map(clean).collect())))
    });
    rows.filter(|row: &Parsed<Row>| !row.as_ref().is_ok_and(|row| row.1.iter().all(String::is_empty)))
}

/// A value without the spaces around it, and without what spreadsheets add to keep it text.
fn clean(value: &str) -> String {
    let trimmed = value.trim();
    let quoted = |start: &str| trimmed.strip_prefix(start)?.strip_suffix('"');
    let spaced = quoted("\"").filter(|_| value.starts_with(' '));
    let guarded = trimmed.strip_prefix('\'').filter(|rest| rest.starts_with(FORMULA));
    quoted("=\"").or(spaced).or(guarded).unwrap_or(trimmed).to_owned()
}

/// The delimiter and the header: the row near the top that names the most known columns.
fn find_header(text: &str) -> Parsed<(u8, Row)> {
    let candidates = DELIMITERS.into_iter().flat_map(|delimiter| {
        rows(text, delimiter).take(MOST_TITLE_ROWS).flatten().map(move |row| (delimiter, row))
    });
    let known = |row: &Row| {
        let has = |column| row.1.iter().any(|name| Column::named(name) == column);
        let kinds = [
            Column::Id,
            Column::Name,
            Column::Source,
            Column::Target,
            Column::Group,
            Column::Before,
            Column::After,
        ];
        let is_header = has(Column::Id) || has(Column::Name) || has(Column::Source) && has(Column::Target);
        is_header.then(|| kinds.into_iter().filter(|&kind| has(kind)).count())
    };
    let rated = candidates.filter_map(|(delimiter, row)| Some((known(&row)?, delimiter, row)));
    let best = rated.min_by_key(|(known, _, row)| (std::cmp::Reverse(*known), row.0));
    best.map(|(_, delimiter, row)| (delimiter, row))
        .ok_or((text.len() - text.trim_start().len(), Fault::NoHeader))
}

pub(super) fn read(text: &str) -> Parsed<Sketch> {
    let (delimiter, (start, header)) = find_header(text)?;
    let mut table = Table {
        columns: header.iter().map(|name| Column::named(name)).collect(),
        header,
        sketch: Sketch::default(),
        declared: FxHashSet::default(),
        references: Vec::new(),
    };
    for row in rows(text, delimiter) {
        let (offset, values) = row?;
        if offset > start && values != table.header {
            table.add(offset, &values, delimiter != b',').map_err(|fault| (offset, fault))?;
        }
    }
    table.resolve()
}

struct Table {
    header: Vec<String>,
    columns: Vec<Column>,
    sketch: Sketch,
    declared: FxHashSet<usize>,
    /// Values that name other rows, with the offset and the node of their own.
    references: Vec<(usize, usize, Column, String)>,
}

impl Table {
    fn add(&mut self, offset: usize, values: &[String], decimal_comma: bool) -> Result<(), Fault> {
        if values.iter().skip(self.header.len()).any(|value| !value.is_empty()) {
            return Err(Fault::TooManyValues);
        }
        let get = |column| {
            let cells =
                self.columns.iter().zip(values).filter(|(own, value)| **own == column && !value.is_empty());
            cells.map(|(_, value)| value.as_str()).next()
        };
        let mut item = Item { id: get(Column::Id).unwrap_or_default().to_owned(), ..Item::default() };
        let (mut references, is_edge) =
            (Vec::new(), get(Column::Source).is_some() && get(Column::Target).is_some());
        // A table that lists both kinds spells its labels out, so an empty one there is meant.
        let keeps_blank_labels = self.columns.contains(&Column::Source) && get(Column::Id).is_some();
        for ((name, &column), value) in self.header.iter().zip(&self.columns).zip(values) {
            match column {
                Column::Id | Column::Source | Column::Target => {}
                _ if name.is_empty() || value.is_empty() && !keeps_blank_labels => {}
                Column::Group | Column::Before | Column::After if !is_edge => {
                    references.push((column, value.clone()))
                }
                _ if decimal_comma && FRAME.contains(&name.to_lowercase().as_str()) => {
                    item.set(name, &value.replace(',', "."))?
                }
                _ => item.set(name, value)?,
            }
        }
        if let (Some(source), Some(target)) = (get(Column::Source), get(Column::Target)) {
            let ends = [source, target].map(|end| self.sketch.node(end));
            return self.sketch.connect(ends, item);
        } else if let Some(lone) = get(Column::Source).or(get(Column::Target)) {
            self.sketch.node(lone);
            return Ok(());
        }
        let missing = if self.columns.contains(&Column::Source) { "source" } else { "id" };
        item.id = get(Column::Id).or(get(Column::Name)).ok_or(Fault::Missing(missing))?.to_owned();
        let node = self.sketch.node(&item.id);
        if !self.declared.insert(node) {
            return Err(Fault::DuplicateId(item.id));
        }
        self.sketch.nodes[node] = item;
        let references = references.into_iter().filter(|reference| !reference.1.is_empty());
        self.references.extend(references.map(|(column, value)| (offset, node, column, value)));
        Ok(())
    }

    /// A reference is an id, or else a label, or else a list of those.
    fn resolve(self) -> Parsed<Sketch> {
        let mut sketch = self.sketch;
        let nodes = || sketch.nodes.iter().enumerate();
        let labels = nodes().rev().filter_map(|(index, node)| Some((node.label.clone()?, index)));
        let known: rustc_hash::FxHashMap<_, _> =
            labels.chain(nodes().map(|(index, node)| (node.id.clone(), index))).collect();
        for (offset, node, column, value) in self.references {
            let is_one = known.contains_key(&value) || column == Column::Group;
            for name in value
                .split(|c| !is_one && matches!(c, ',' | ';'))
                .map(str::trim)
                .filter(|name| !name.is_empty())
            {
                // Programs that see a column of numbers with gaps write 7 as 7.0.
                let whole = || known.get(name.strip_suffix(".0")?);
                let other = known.get(name).or_else(whole).copied().unwrap_or_else(|| sketch.node(name));
                let ends = if column == Column::Before { [other, node] } else { [node, other] };
                match column {
                    Column::Group => sketch.adopt(other, node),
                    _ => sketch.connect(ends, Item::default()).map_err(|fault| (offset, fault))?,
                }
            }
        }
        Ok(sketch)
    }
}

pub(super) fn write(records: &Records) -> String {
    let names = names(records.vertices.iter().chain(&records.edges));
    let mut writer = csv::Writer::from_writer(Vec::new());
    let mut row = |fixed: [&str; 4], record: Option<&Record>| {
        let values =
            fixed.into_iter().chain(names.iter().map(|&name| record.map_or(name, |record| record.get(name))));
        let is_formula = |value: &str| value.starts_with(FORMULA) && value.parse::<f64>().is_err();
        let guarded = values.map(|value| [if is_formula(value) { "'" } else { "" }, value].concat());
        writer.write_record(guarded).expect("rows have one length and go to memory");
    };
    row(["id", "source", "target", "group"], None);
    for (record, vertex) in records.vertices.iter().zip(&records.graph.vertices) {
        row(
            [&record.id, "", "", vertex.parent.map_or("", |parent| &records.vertices[parent].id)],
            Some(record),
        );
    }
    records
        .connections()
        .for_each(|(record, [source, target])| row([&record.id, source, target, ""], Some(record)));
    // The mark makes spreadsheets read UTF-8.
    format!("\u{feff}{}", String::from_utf8_lossy(&writer.into_inner().unwrap_or_default()))
}
