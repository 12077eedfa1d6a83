//! The UI description with its keys resolved.

use std::collections::BTreeMap;

use serde::Serialize;
use ts_rs::TS;

use super::{commands::FACTORIES, description::Part};
use crate::Editor;

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(tag = "kind", rename_all = "camelCase")]
pub(crate) enum UiNode {
    Command {
        id: String,
    },
    Separator,
    Menu {
        key: String,
        label: String,
        icon: Option<String>,
        items: Vec<UiNode>,
    },
    /// Something that the webview builds, such as a panel or the zoom control.
    Component {
        key: String,
        label: String,
        icon: Option<String>,
    },
}

/// The menus, bars and docks.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct LayoutView {
    menubar: Vec<UiNode>,
    toolbar: Vec<UiNode>,
    compact_toolbar: Vec<UiNode>,
    toolbox: Vec<UiNode>,
    selectionbar: Vec<UiNode>,
    canvasbar: Vec<UiNode>,
    statusbar: Vec<UiNode>,
    context_menus: BTreeMap<String, Vec<UiNode>>,
    docks: BTreeMap<String, Vec<UiNode>>,
}

/// What an element of the description stands for. A key that nothing is registered under stands for nothing.
pub(super) fn resolve(editor: &Editor, part: &Part) -> Vec<UiNode> {
    let chrome = &editor.areas.chrome;
    let key = part.key().to_owned();
    let words =
        |message: &str| Some((chrome.bundles.message(message)?, chrome.bundles.attribute(message, "icon")));
    match part.name.as_str() {
        "separator" => vec![UiNode::Separator],
        "menu" => {
            let (label, icon) = words(&part.message()).unwrap_or_else(|| (key.clone(), None));
            vec![UiNode::Menu { key, label, icon, items: children(editor, part) }]
        }
        "item" => {
            if let Some((_, factory)) = FACTORIES.iter().find(|(name, _)| *name == key) {
                factory(editor).into_iter().map(|(id, _)| UiNode::Command { id }).collect()
            } else if let Some((label, icon)) = words(&format!("component-{key}")) {
                vec![UiNode::Component { key, label, icon }]
            } else {
                Vec::from_iter(chrome.commands.all.contains_key(&key).then_some(UiNode::Command { id: key }))
            }
        }
        _ => Vec::new(),
    }
}

fn children(editor: &Editor, part: &Part) -> Vec<UiNode> {
    let mut nodes: Vec<_> = part.children.iter().flat_map(|child| resolve(editor, child)).collect();
    nodes.dedup_by(|a, b| *a == UiNode::Separator && a == b);
    nodes
}

pub(super) fn view(editor: &Editor) -> LayoutView {
    let description = editor.areas.chrome.config.description();
    let bar = |name| description.named(name).flat_map(|bar| children(editor, bar)).collect();
    let keyed =
        |name| description.named(name).map(|part| (part.key().into(), children(editor, part))).collect();
    LayoutView {
        menubar: bar("menubar"),
        toolbar: bar("toolbar"),
        compact_toolbar: bar("compact-toolbar"),
        toolbox: bar("toolbox"),
        selectionbar: bar("selectionbar"),
        canvasbar: bar("canvasbar"),
        statusbar: bar("statusbar"),
        context_menus: keyed("context-menu"),
        docks: keyed("dock"),
    }
}
