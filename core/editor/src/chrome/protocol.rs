//! What goes between the chrome's Rust side and the webview.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{
    ConsoleEntry, PromptView, Severity,
    commands::CommandView,
    layout::LayoutView,
    palette::SectionView,
    panels::{find::FindQuery, format::FormatView, layers::LayerView, outline::OutlineRow},
    status::{DocumentTab, JobView},
    workspace::WorkspaceView,
};

/// A request from the chrome. Most of what it does is [`Request::Action`](crate::Request::Action).
#[derive(Debug, Clone, Deserialize, TS)]
#[serde(tag = "type", rename_all = "camelCase", rename_all_fields = "camelCase")]
#[non_exhaustive]
#[allow(missing_docs, reason = "the fields are described on their variants")]
pub enum ChromeRequest {
    /// Whether the system prefers dark colours, fingers are in use, and the window is too narrow for docks.
    Device { dark: bool, touch: bool, narrow: bool },
    /// A key combination, such as `Ctrl+Shift+S`.
    Shortcut { chord: String },
    /// The pressed button, or none to dismiss, and the name and value of each field.
    Answer { id: u32, button: Option<String>, values: Option<Vec<(String, String)>> },
    /// A dock's width or height in pixels.
    ResizeDock { dock: String, size: u32 },
    /// Filters the shape palette.
    SearchShapes { query: String },
    /// Asks for square pictures of palette entries.
    PreviewShapes { ids: Vec<u32>, pixels: u32 },
    /// Searches the labels, or with none ends the search.
    Find { query: Option<FindQuery> },
    /// The rows of the outline that are in view.
    OutlineWindow { first: usize, count: usize },
    /// Puts a diagram point in the middle of the canvas.
    CenterOn { x: f64, y: f64 },
    /// Drags a scroll bar's thumb until it starts at this pixel of the canvas, or with none lets it go.
    Scroll { vertical: bool, to: Option<f64> },
}

/// News for the chrome. All but `previews`, `toast`, `show` and `print` replace the last one of their type.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(tag = "type", rename_all = "camelCase", rename_all_fields = "camelCase")]
#[non_exhaustive]
#[allow(missing_docs, reason = "the fields are described on their variants")]
pub enum ChromeUpdate {
    /// The language, and its `ui-` messages without that prefix.
    Strings { language: String, right_to_left: bool, messages: BTreeMap<String, String> },
    /// Every command by its id, and every key combination that runs one.
    Commands { commands: BTreeMap<String, CommandView>, chords: Vec<String> },
    /// The commands that cannot run now, and the state of each that is a toggle or a choice.
    States { disabled: Vec<String>, checked: BTreeMap<String, bool> },
    /// The menus, bars and docks.
    Layout(LayoutView),
    /// The theme, and the panels in view.
    Workspace(WorkspaceView),
    /// The open documents, and the id of the active one.
    Documents { tabs: Vec<DocumentTab>, active: u32, single: bool },
    /// The names of the active document's pages, and the index of the one in view.
    Pages { names: Vec<String>, active: usize },
    /// A few words on the selection, the zoom in percent, and the running jobs.
    Status { selection: String, zoom: f64, jobs: Vec<JobView> },
    /// The left, top, width and height of the diagram area in view.
    Viewport { bounds: [f64; 4], zoom: f64 },
    /// The start and length of each scroll bar's thumb in pixels, or none where all of the diagram is in view.
    ScrollBars { across: Option<[f64; 2]>, down: Option<[f64; 2]> },
    /// The dialogs and banners that wait for an answer.
    Prompts { prompts: Vec<PromptView> },
    /// The console, oldest first.
    Console { entries: Vec<ConsoleEntry> },
    /// The sections of the shape palette, or the one with a search's results, and whether more are being read.
    Palette { sections: Vec<SectionView>, searching: bool },
    /// The id and `data:` URL of some palette entries' pictures.
    Previews { pictures: Vec<(u32, String)> },
    /// The look of the selection.
    Format(FormatView),
    /// The layers, front first.
    Layers { layers: Vec<LayerView> },
    /// The outline's rows from `first`, how many it has, and which holds the selection.
    Outline { first: usize, rows: Vec<OutlineRow>, total: usize, selected: Option<usize> },
    /// A picture of the page as a `data:` URL, and the diagram area that it shows.
    Overview { picture: String, bounds: [f64; 4] },
    /// The number of matches, and words such as "2 of 5".
    Found { total: usize, summary: String },
    /// A message to show for a moment.
    Toast { severity: Severity, text: String },
    /// Opens or focuses a part that only the webview knows, such as `command-palette`.
    Show { part: String },
    /// Sheets to print, as `data:` URLs, and the paper's width and height in inches.
    Print { sheets: Vec<String>, paper: [f64; 2] },
}
