//! Which cell types may be connected, as plugins declare it.

use std::{collections::BTreeMap, sync::Arc};

use edgewise_model::{CellKey, End, Model, Rules};
use serde::Deserialize;

use crate::Editor;

/// What holds for the edges at a cell of one type. What is left out is not restricted.
#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct TypeRule {
    /// The most edges that may end here.
    incoming: Option<usize>,
    /// The most edges that may start here.
    outgoing: Option<usize>,
    /// The types at which those may end.
    to: Option<Vec<String>>,
    /// Whether an edge may start and end at the same cell.
    loops: Option<bool>,
}

#[derive(Clone, Default)]
pub(super) struct ConnectionRules(Arc<BTreeMap<String, TypeRule>>);

pub(super) fn cell_type(model: &Model, cell: CellKey) -> &str {
    model[cell].value.attribute(crate::chrome::CELL_TYPE).unwrap_or_default()
}

impl ConnectionRules {
    pub(super) fn extend(&mut self, rules: BTreeMap<String, TypeRule>) {
        Arc::make_mut(&mut self.0).extend(rules);
    }

    fn accepts(&self, model: &Model, edge: CellKey, end: End, terminal: CellKey) -> bool {
        let rule = |cell| self.0.get(cell_type(model, cell));
        let most =
            rule(terminal).and_then(|rule| if end == End::Source { rule.outgoing } else { rule.incoming });
        let others = model
            .edges(terminal)
            .filter(|&other| other != edge && model.terminal(other, end) == Some(terminal));
        if most.is_some_and(|most| others.count() >= most) {
            return false;
        }
        let Some(far) = model.terminal(edge, end.opposite()) else { return true };
        let (source, target) = if end == End::Source { (terminal, far) } else { (far, terminal) };
        rule(source).is_none_or(|rule| {
            let is_listed = |types: &Vec<String>| types.iter().any(|key| key == cell_type(model, target));
            rule.to.as_ref().is_none_or(is_listed) && (source != target || rule.loops != Some(false))
        })
    }
}

impl Rules for ConnectionRules {
    fn accepts_source(&self, model: &Model, edge: CellKey, terminal: CellKey) -> bool {
        self.accepts(model, edge, End::Source, terminal)
    }

    fn accepts_target(&self, model: &Model, edge: CellKey, terminal: CellKey) -> bool {
        self.accepts(model, edge, End::Target, terminal)
    }
}

/// Puts the rules in force on the page in view.
pub(super) fn install(editor: &mut Editor) {
    let rules = editor.areas.plugins.rules.clone();
    if !rules.0.is_empty() {
        editor.page_mut().model.set_rules(rules);
    }
}
