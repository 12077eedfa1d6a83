//! Merges each cell of a page on its own. What that leaves inconsistent is mended in `structure`.

use edgewise_model::{Cell, CellKey, End, Geometry, Id, Model};

use super::{ConflictKind, Judge, Side, Three};
use crate::{
    Field,
    compare::{
        field::{Fields, copy_field},
        matching::counterpart,
    },
};

/// A position in [`Table::rows`]. The root's is 0.
pub(super) type Row = usize;

/// A cell as one version, or the result, has it.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Version<C> {
    pub(super) cell: C,
    pub(super) parent: Option<Row>,
    pub(super) ends: [Option<Row>; 2],
}

#[derive(Default)]
pub(super) struct Entry {
    pub(super) keys: Three<Option<CellKey>>,
    /// None if it is not in the result.
    pub(super) merged: Option<Version<Cell>>,
    /// Whether the user chose that it goes.
    pub(super) is_dismissed: bool,
    /// The id for their cell, where ours has the same.
    new_id: Option<Id>,
}

/// The cells of all three versions, with one row for those that are the same cell.
pub(super) struct Table<'a> {
    pub(super) models: Three<&'a Model>,
    pub(super) rows: Vec<Entry>,
    /// By the index of the key.
    row_of: Three<Vec<Row>>,
    has_loss: Three<bool>,
}

impl<'a> Table<'a> {
    pub(super) fn new(models: Three<&'a Model>, judge: &mut Judge<'_>) -> Self {
        let mut table = Self {
            models,
            rows: Vec::new(),
            row_of: models.map(|model| vec![0; model.key_bound()]),
            has_loss: judge.has_loss,
        };
        for cell in models.base.cells() {
            table.row_of.base[cell.index()] = table.rows.len();
            table.rows.push_mut(Entry::default()).keys.base = Some(cell);
        }
        for side in [Side::Ours, Side::Theirs] {
            for cell in models[side].cells() {
                let row = table.find(models[side], cell, side == Side::Theirs);
                table.assign(side, cell, row);
            }
        }
        let preferred = table.separate_additions(judge);
        for row in 0..table.rows.len() {
            let merged = match preferred.get(&row) {
                Some(&side) => table.copy(row, side),
                None => table.merge_row(row, judge),
            };
            table.rows[row].merged = merged;
        }
        table
    }

    fn find(&self, model: &Model, cell: CellKey, also_in_ours: bool) -> Option<Row> {
        let in_ours = || counterpart(model, cell, self.models.ours).map(|key| self.row_of.ours[key.index()]);
        counterpart(model, cell, self.models.base)
            .map(|key| self.row_of.base[key.index()])
            .or_else(|| in_ours().filter(|_| also_in_ours))
    }

    /// Puts a cell into a row, or into a new one.
    fn assign(&mut self, side: Side, cell: CellKey, row: Option<Row>) -> Row {
        let row = row.unwrap_or_else(|| {
            self.rows.push(Entry::default());
            self.rows.len() - 1
        });
        self.rows[row].keys[side] = Some(cell);
        self.row_of[side][cell.index()] = row;
        row
    }

    /// Gives their cell a row of its own where both added different cells with one id, unless a side is chosen.
    fn separate_additions(&mut self, judge: &mut Judge<'_>) -> hashbrown::HashMap<Row, Side> {
        let mut preferred = hashbrown::HashMap::new();
        let theirs = self.models.theirs;
        let mut pending: std::collections::VecDeque<_> = theirs.cells().collect();
        while let Some(cell) = pending.pop_front() {
            let row = self.row_of.theirs[cell.index()];
            let versions = self.versions(row);
            let (None, Some(our_version), Some(their_version)) =
                (versions.base, versions.ours, versions.theirs)
            else {
                continue;
            };
            if preferred.contains_key(&row) || !differ(our_version, their_version) {
                continue;
            }
            if let Some(side) = judge.conflict(Some(&theirs[cell].id), ConflictKind::BothAdded) {
                preferred.insert(row, side);
                continue;
            }
            let mut id = format!("{}-theirs", theirs[cell].id);
            while [self.models.base, self.models.ours, theirs].iter().any(|model| model.find(&id).is_some()) {
                id.push('+');
            }
            self.rows[row].keys.theirs = None;
            let own_row = self.assign(Side::Theirs, cell, None);
            self.rows[own_row].new_id = Some(id.into());
            // Cells that looked the same on both sides differ now, if they refer to this one.
            pending.extend(theirs.edges(cell).chain(theirs.children(cell)));
        }
        preferred
    }

    pub(super) fn versions(&self, row: Row) -> Three<Option<Version<&'a Cell>>> {
        let sources = self.models.zip(self.row_of.as_ref()).zip(self.has_loss);
        self.rows[row].keys.zip(sources).map(|(key, ((model, row_of), has_loss))| {
            let key = key?;
            let row = |key: Option<CellKey>| key.map(|key| row_of[key.index()]);
            // In a cut-off file, an edge still means the terminal that it names.
            let lost = |end: End| {
                let id = model[key].extra.as_ref().filter(|_| has_loss)?.attributes.get(&end.to_string())?;
                self.models.base.find(id).map(|key| self.row_of.base[key.index()])
            };
            let ends = End::BOTH.map(|end| row(model.terminal(key, end)).or_else(|| lost(end)));
            Some(Version { cell: &model[key], parent: row(model.parent(key)), ends })
        })
    }

    pub(super) fn row(&self, side: Side, cell: CellKey) -> Row {
        self.row_of[side][cell.index()]
    }

    /// The rows that refer to a row on one side.
    pub(super) fn dependants(&self, row: Row, side: Side) -> impl Iterator<Item = Row> {
        let model = self.models[side];
        let cells =
            self.rows[row].keys[side].into_iter().flat_map(|key| model.children(key).chain(model.edges(key)));
        cells.map(move |cell| self.row(side, cell))
    }

    /// The rows of a row's children in each version.
    pub(super) fn children(&self, row: Row, wanted: impl Fn(&Row) -> bool) -> Three<Vec<Row>> {
        self.rows[row].keys.zip(self.models.zip(self.row_of.as_ref())).map(|(key, (model, row_of))| {
            key.into_iter()
                .flat_map(|key| model.children(key))
                .map(|child| row_of[child.index()])
                .filter(&wanted)
                .collect()
        })
    }

    pub(super) fn id(&self, row: Row) -> &str {
        let Three { base, ours, theirs } =
            self.rows[row].keys.zip(self.models).map(|(key, model)| Some(&model[key?].id));
        self.rows[row].new_id.as_ref().or(ours).or(theirs).or(base).map_or("", |id| id)
    }

    /// The cell as one side has it.
    pub(super) fn copy(&self, row: Row, side: Side) -> Option<Version<Cell>> {
        let Version { cell, parent, ends } = self.versions(row)[side]?;
        Some(Version { cell: cell.clone().with_id(self.id(row)), parent, ends })
    }

    fn merge_row(&mut self, row: Row, judge: &mut Judge<'_>) -> Option<Version<Cell>> {
        let versions = self.versions(row);
        let (Some(base), Some(ours), Some(theirs)) = (versions.base, versions.ours, versions.theirs) else {
            let side = if versions.ours.is_some() { Side::Ours } else { Side::Theirs };
            if let Some((base, kept)) = versions.base.zip(versions[side]) {
                let is_changed = differ(base, kept);
                if !judge.keeps(Some(self.id(row)), side.opposite(), is_changed) {
                    self.rows[row].is_dismissed = is_changed;
                    return None;
                }
            }
            return self.copy(row, side);
        };
        let versions = Three { base, ours, theirs };
        match versions.winner() {
            Some(side) => self.copy(row, side),
            None => Some(self.merge_fields(self.id(row), versions, judge)),
        }
    }

    fn merge_fields(
        &self,
        id: &str,
        versions: Three<Version<&Cell>>,
        judge: &mut Judge<'_>,
    ) -> Version<Cell> {
        let mut decide = |field, winner: Option<Side>, rows: Three<Option<Row>>| {
            winner.unwrap_or_else(|| {
                judge.both_changed(Some(id), field, rows.map(|row| row.map(|row| self.id(row))))
            })
        };
        let ends = End::BOTH.map(|end| {
            let rows = versions.map(|version| version.ends[end as usize]);
            rows[decide(Field::Terminal(end), rows.winner(), rows)]
        });
        let mut cells = versions.map(|version| version.cell.clone());
        let parents = versions.map(|version| version.parent);
        let mut parent = parents.ours;
        if parents.ours == parents.theirs {
            agree_on_numbers(&mut cells, |geometry| [&mut geometry.x, &mut geometry.y]);
        } else {
            // A position only makes sense with its parent, so the two are one field.
            let places =
                versions.map(|version| (version.parent, version.cell.geometry.as_ref().map(|g| (g.x, g.y))));
            let side = decide(Field::Parent, places.winner(), parents);
            parent = parents[side];
            copy_position(versions[side].cell, &mut cells[side.opposite()]);
        }
        agree_on_numbers(&mut cells, |geometry| [&mut geometry.width, &mut geometry.height]);
        for field in judge.fields_to_take(Some(id), &cells.as_ref().map(Fields::of_cell)) {
            copy_field(&field, &cells.theirs, &mut cells.ours);
        }
        Version { cell: cells.ours, parent, ends }
    }
}

pub(super) fn copy_position(from: &Cell, to: &mut Cell) {
    if let Some((from, to)) = from.geometry.as_ref().zip(to.geometry.as_mut()) {
        (to.x, to.y) = (from.x, from.y);
    }
}

/// Whether they differ in more than spelling.
fn differ(a: Version<&Cell>, b: Version<&Cell>) -> bool {
    (a.parent, a.ends) != (b.parent, b.ends)
        || (a.cell != b.cell && Fields::of_cell(a.cell).differing(&Fields::of_cell(b.cell)).next().is_some())
}

/// Merges a pair of numbers one by one into both sides. If either is a conflict, the pair is left to be one.
fn agree_on_numbers(cells: &mut Three<Cell>, pair: fn(&mut Geometry) -> [&mut f64; 2]) {
    let (Some(base), Some(ours), Some(theirs)) =
        (&mut cells.base.geometry, &mut cells.ours.geometry, &mut cells.theirs.geometry)
    else {
        return;
    };
    let mut pairs = Three { base, ours, theirs }.map(pair);
    let merged = [0, 1].map(|index| {
        let numbers = pairs.as_ref().map(|pair| *pair[index]);
        numbers.winner().map(|side| numbers[side])
    });
    if let [Some(first), Some(second)] = merged {
        for side in [Side::Ours, Side::Theirs] {
            (*pairs[side][0], *pairs[side][1]) = (first, second);
        }
    }
}
