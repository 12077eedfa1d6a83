use std::{collections::BTreeMap, fmt::Write, fs, path::Path};

use serde_json::{Value, json};

use super::{Window, pluck};
use crate::chrome::{Origin, description::Part, layout, shortcuts::normalize};

fn folder(files: &[(&str, &str)]) -> tempfile::TempDir {
    let folder = tempfile::tempdir().unwrap();
    for (name, content) in files {
        let path = folder.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, content).unwrap();
    }
    folder
}

fn items(part: &Part) -> Vec<&Part> {
    part.children
        .iter()
        .flat_map(items)
        .chain(matches!(part.name.as_str(), "item" | "menu").then_some(part))
        .collect()
}

#[test]
fn every_key_of_the_built_in_description_resolves() {
    let mut window = Window::new();
    window.editor.note_recent_file("/a/b.drawio");
    window.view("layout");
    let is_unknown = |part: &&Part| match part.name.as_str() {
        "menu" => window.editor.areas.chrome.bundles.message(&part.message()).is_none(),
        _ => layout::resolve(&window.editor, part).is_empty(),
    };
    let description = Part::built_in();
    assert_eq!(
        items(&description).into_iter().filter(is_unknown).map(Part::key).collect::<Vec<_>>(),
        [""; 0]
    );
}

#[test]
fn every_action_message_is_a_command() {
    let mut window = Window::new();
    let commands = window.view("commands")["commands"].clone();
    let keys = window.editor.areas.chrome.bundles.keys("action-");
    let unbound: Vec<_> =
        keys.into_iter().filter(|key| commands[&key["action-".len()..]].is_null()).collect();
    assert_eq!(unbound, [""; 0]);
}

#[test]
fn the_manual_lists_the_shortcuts() {
    let commands = Window::new().view("commands")["commands"].clone();
    let mut rows = BTreeMap::new();
    for (id, command) in commands.as_object().unwrap() {
        let chords = command["shortcuts"]
            .as_array()
            .unwrap()
            .iter()
            .map(|chord| format!("`{}`", chord.as_str().unwrap()));
        let label = command["label"].as_str().unwrap().trim_end_matches('…');
        rows.insert((label, id), chords.collect::<Vec<_>>().join(", "));
    }
    let mut table = String::from("| Command | Keys | Key in bundles |\n|---|---|---|\n");
    for ((label, id), chords) in rows.iter().filter(|(_, chords)| !chords.is_empty()) {
        writeln!(table, "| {label} | {chords} | `{id}` |").unwrap();
    }
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../docs/shortcuts.md");
    let page = fs::read_to_string(&path).unwrap().replace("\r\n", "\n");
    if std::env::var_os("UPDATE_PROTOCOL").is_some() {
        return fs::write(path, page.split("| Command |").next().unwrap().to_owned() + table.as_str())
            .unwrap();
    }
    assert!(page.ends_with(&table), "docs/shortcuts.md is stale: run this test with UPDATE_PROTOCOL=1");
}

#[test]
fn fragments_add_move_remove_and_replace_and_the_users_comes_last() {
    let mut window = Window::new();
    let user =
        r#"<ui><toolbar><item key="redo" remove="true"/><item key="about" before="undo"/></toolbar></ui>"#;
    let plugin = r#"<ui single-document="true"><menubar><menu key="edit" remove="true"/></menubar>
        <toolbar replace="true"><item key="undo"/><item key="redo"/><item key="nonsense"/><item key="rulers"/>
        <item key="about"/></toolbar></ui>"#;
    window.editor.add_ui(Origin::User, "user.xml", user).unwrap();
    window.editor.add_ui(Origin::Plugin, "plugin.xml", plugin).unwrap();
    let layout = window.view("layout");
    assert_eq!(pluck(&layout["toolbar"], "id"), ["about", "undo", "rulers"]);
    assert_eq!(pluck(&layout["menubar"], "key")[..2], ["file", "view"]);
    assert_eq!(window.view("documents")["single"], true);
}

#[test]
fn a_user_takes_a_shortcut_and_makes_a_command_with_no_rebuild() {
    let bundle = "action-rulers =\n .shortcut = ctrl+z\naction-night = Night\n .action = theme\n .argument = dark\n .shortcut = Shift+Alt+N";
    let folder = folder(&[("locales/en/mine.ftl", bundle)]);
    let mut window = Window::with_folder(Some(folder.path()));
    let cell = window.add("kept", "");
    window.request(json!({"type": "shortcut", "chord": "Ctrl+z"}));
    window.request(json!({"type": "shortcut", "chord": "Alt+Shift+n"}));
    assert!(window.editor.page().model.contains(cell));
    let (workspace, commands) = (window.view("workspace"), window.view("commands")["commands"].clone());
    assert_eq!([&workspace["rulers"], &workspace["dark"]], [true; 2]);
    assert_eq!(commands["rulers"]["label"], "Rulers");
    assert_eq!(commands["undo"]["shortcuts"], json!([]));
}

#[test]
fn chords_have_one_spelling() {
    let spellings = ["shift+CMD+S", "Ctrl++", "Ctrl+Minus", "Del", "Hyper+X"].map(normalize);
    let wanted = [Some("Ctrl+Shift+s"), Some("Ctrl+plus"), Some("Ctrl+-"), Some("delete"), None];
    assert_eq!(spellings.each_ref().map(Option::as_deref), wanted);
}

#[test]
fn broken_files_are_reported_with_their_line_and_the_rest_still_works() {
    let folder = folder(&[
        ("ui.xml", "<ui>\n<toolbar>\n</ui>"),
        ("locales/en/mine.ftl", "menu-file = Mine\nbroken {\nmenu-edit = Also mine"),
        ("settings.json", "{ not json"),
    ]);
    let mut window = Window::with_folder(Some(folder.path()));
    let console = window.console();
    assert!(console[0].contains("mine.ftl, line 2") && console[1].contains("ui.xml, line 3"), "{console:?}");
    assert!(console[2].contains("settings.json"));
    assert_eq!(pluck(&window.view("layout")["menubar"], "label")[..2], ["Mine", "Also mine"]);
    assert_eq!(fs::read_to_string(folder.path().join("settings.broken.json")).unwrap(), "{ not json");
}

#[test]
fn a_description_that_is_too_deep_or_too_new_is_refused() {
    let editor = &mut Window::new().editor;
    for (xml, words) in [("<ui>".repeat(100_000), "16 deep"), (r#"<ui version="2"/>"#.into(), "this release")]
    {
        let error = editor.add_ui(Origin::User, "ui.xml", &xml).unwrap_err();
        assert!(editor.localize(error).contains(words));
    }
}

#[test]
fn settings_are_remembered_and_those_of_a_later_release_survive() {
    let folder =
        folder(&[("settings.json", r#"{"version": 7, "future": [1], "rulers": "maybe", "theme": "dark"}"#)]);
    let mut window = Window::with_folder(Some(folder.path()));
    assert!(window.console()[0].contains("rulers"));
    window.run_with("panel", "layers");
    window.run_with("panel", "shapes");
    window.request(json!({"type": "resizeDock", "dock": "right", "size": 333}));
    ["/x/a.drawio", "/x/b.drawio", "/x/a.drawio"]
        .into_iter()
        .for_each(|path| window.editor.note_recent_file(path));
    window.view("workspace");

    let workspace = Window::with_folder(Some(folder.path())).view("workspace");
    assert_eq!(workspace["dark"], true);
    assert_eq!(workspace["docks"]["right"], json!({"panel": "layers", "size": 333}));
    assert_eq!(workspace["docks"]["left"]["panel"], Value::Null);
    let stored: Value =
        serde_json::from_slice(&fs::read(folder.path().join("settings.json")).unwrap()).unwrap();
    assert_eq!((&stored["version"], &stored["future"]), (&json!(7), &json!([1])));
    assert_eq!(stored["recentFiles"], json!(["/x/a.drawio", "/x/b.drawio"]));
}

#[test]
fn on_a_tablet_one_sheet_is_open_at_a_time_and_the_docks_are_kept() {
    let mut window = Window::new();
    let open = |window: &mut Window| {
        ["left", "right"].map(|dock| window.view("workspace")["docks"][dock]["panel"].clone())
    };
    window.request(json!({"type": "device", "dark": false, "touch": true, "narrow": false}));
    assert_eq!(open(&mut window), [Value::Null, Value::Null]);
    window.run_with("panel", "shapes");
    window.run_with("panel", "layers");
    assert_eq!(open(&mut window), [Value::Null, json!("layers")]);
    window.run("touch-mode");
    assert_eq!(open(&mut window), ["shapes", "format"]);
}

#[test]
fn an_idle_chrome_sends_nothing() {
    let mut window = Window::new();
    window.view("layout");
    window.view("layout");
    assert_eq!(window.editor.take_updates().len(), 0);
}
