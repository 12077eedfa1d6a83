//! What the first release stored, and what was written against it, still works.
//!
//! The files in `tests/release-1` never change. The journal and the steps are tested beside their features.

use std::{collections::BTreeSet, fs, path::Path};

use edgewise_codec::content_hash;
use edgewise_editor::{
    Config, Editor,
    host::{FilesRequest, Request},
};
use serde_json::{Value, json};
use tempfile::TempDir;

const FIXTURES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/release-1");

fn copy_folder(from: &Path, to: &Path) {
    fs::create_dir_all(to).unwrap();
    for entry in fs::read_dir(from).unwrap().map(Result::unwrap) {
        let (from, to) = (entry.path(), to.join(entry.file_name()));
        if from.is_dir() {
            copy_folder(&from, &to)
        } else {
            fs::copy(from, to).unwrap();
        }
    }
}

fn users_folder() -> TempDir {
    let folder = TempDir::new().unwrap();
    copy_folder(&Path::new(FIXTURES).join("data"), folder.path());
    folder
}

fn start(folder: &TempDir) -> Editor {
    let mut config = Config::default();
    (config.data_folder, config.locale) = (Some(folder.path().into()), Some("en".into()));
    Editor::new(config)
}

/// The last update of each type that a webview gets when it loads.
fn views(editor: &mut Editor) -> Value {
    editor.connect();
    editor.tick(std::time::Instant::now());
    let updates = editor.take_updates().into_iter().map(|update| json!(update));
    updates.map(|update| (update["type"].as_str().unwrap().to_owned(), update)).collect()
}

fn run(editor: &mut Editor, action: &str) {
    editor.handle(Request::action(action));
    editor.wait_for_jobs();
}

fn accept(editor: &mut Editor) {
    editor.answer(editor.prompts()[0].id, Some("accept"), None);
    editor.wait_for_jobs();
}

fn settings(folder: &TempDir) -> Value {
    serde_json::from_slice(&fs::read(folder.path().join("settings.json")).unwrap()).unwrap()
}

#[test]
fn the_settings_take_effect_and_none_is_lost() {
    let folder = users_folder();
    let (mut expected, mut editor) = (settings(&folder), start(&folder));
    let seen = views(&mut editor);
    assert_eq!(editor.console(), []);
    assert_eq!((&seen["workspace"]["dark"], editor.is_single_document()), (&json!(true), true));
    assert_eq!(seen["workspace"]["docks"]["right"], json!({"panel": "layers", "size": 333}));
    assert!(seen["commands"]["commands"]["open-recent:/diagrams/plan.drawio"].is_object());

    run(&mut editor, "rulers");
    views(&mut editor);
    expected["rulers"] = json!(false);
    let stored = settings(&folder);
    expected.as_object().unwrap().iter().for_each(|(name, value)| assert_eq!(&stored[name], value, "{name}"));
}

#[test]
fn a_setting_with_a_value_of_a_later_release_is_kept_until_it_is_changed() {
    let folder = TempDir::new().unwrap();
    let later = json!({"version": 2, "theme": "contrast", "rulers": "metric"});
    fs::write(folder.path().join("settings.json"), later.to_string()).unwrap();
    let mut editor = start(&folder);
    run(&mut editor, "rulers");
    views(&mut editor);
    let stored = settings(&folder);
    assert_eq!(json!([stored["version"], stored["theme"], stored["rulers"]]), json!([2, "contrast", true]));
    run(&mut editor, "rulers");
    views(&mut editor);
    assert_eq!(settings(&folder)["rulers"], false);
}

#[test]
fn the_description_the_bundles_and_the_scratchpad_are_used() {
    let seen = views(&mut start(&users_folder()));
    let (menus, alarm) = (&seen["layout"]["menubar"], &seen["commands"]["commands"]["alarm"]);
    assert_eq!((&menus[0]["label"], &menus[0]["items"][2]["id"]), (&json!("Mine"), &json!("tour")));
    assert!(menus.as_array().unwrap().iter().all(|menu| menu["key"] != "insert"));
    assert_eq!(seen["layout"]["toolbox"], json!([{"kind": "command", "id": "tool-select"}]));
    assert_eq!((&alarm["action"], &alarm["shortcuts"]), (&json!("set-style"), &json!(["Alt+1"])));
    let sections = seen["palette"]["sections"].as_array().unwrap();
    for (key, title) in [("scratchpad", "Brick"), ("work", "Task")] {
        let section = sections.iter().find(|section| section["key"] == key).unwrap();
        assert_eq!(section["entries"][0]["title"], title);
    }
}

#[test]
fn a_damaged_library_is_copied_before_it_is_rewritten() {
    let folder = users_folder();
    let path = folder.path().join("scratchpad.xml");
    let damaged = fs::read_to_string(&path).unwrap().replace("\n]", ",{\"title\":?},{\"title\":\"Lost\"}]");
    fs::write(&path, &damaged).unwrap();
    let mut editor = start(&folder);
    editor.run_script(r#"select([add_vertex("New", 0, 0, 80, 40)])"#);
    run(&mut editor, "add-to-library");
    accept(&mut editor);
    assert_eq!(edgewise_codec::Library::open(&path).unwrap().entries.len(), 2);
    assert_eq!(fs::read_to_string(path.with_extension("xml.bak")).unwrap(), damaged);
}

#[test]
fn the_plugin_runs_with_every_function_that_scripts_had() {
    let folder = users_folder();
    let mut editor = start(&folder);
    run(&mut editor, "tour");
    let plain = |entry: edgewise_editor::ConsoleEntry| entry.text.replace(['\u{2068}', '\u{2069}'], "");
    let entries: BTreeSet<_> = editor.console().into_iter().map(plain).collect();
    let expected = ["The tour began.", "A warning", "An error", "A line", "The tour left 4 cells."];
    assert_eq!(entries, expected.map(String::from).into());
}

#[test]
fn an_earlier_save_is_found_in_the_version_history() {
    let hash = |bytes: &[u8]| format!("{:032x}", content_hash(bytes).0);
    assert_eq!(hash(b""), "99aa06d3014798d86001c324468d497f", "XXH3 with 128 bits");
    let page = |name| format!("<mxfile><diagram id='p' name='{name}'/></mxfile>");
    let folder = TempDir::new().unwrap();
    let file = folder.path().canonicalize().unwrap().join("plan.drawio");
    let history = folder.path().join("versions-1").join(hash(file.as_os_str().as_encoded_bytes()));
    fs::create_dir_all(&history).unwrap();
    fs::write(history.join(format!("1700000000000-{}", hash(page("Old").as_bytes()))), page("Old")).unwrap();
    fs::write(&file, page("New")).unwrap();

    let mut editor = start(&folder);
    editor.handle(FilesRequest::Launch { paths: vec![file], action: None });
    editor.wait_for_jobs();
    run(&mut editor, "version-history");
    accept(&mut editor);
    assert_eq!(editor.file().pages[0].name, "Old");
}

/// Lists each menu and component in a part of the layout, as `KIND KEY`.
fn list_parts(layout: &Value, keys: &mut BTreeSet<String>) {
    if let (Some(kind), Some(key)) = (layout["kind"].as_str(), layout["key"].as_str()) {
        keys.insert(format!("{kind} {key}"));
    }
    let fields = layout.as_object().into_iter().flat_map(|fields| fields.values());
    fields.chain(layout.as_array().into_iter().flatten()).for_each(|part| list_parts(part, keys));
}

#[test]
fn every_key_that_a_description_could_name_is_still_there() {
    let seen = views(&mut start(&TempDir::new().unwrap()));
    let mut keys = BTreeSet::new();
    list_parts(&seen["layout"], &mut keys);
    for (kind, by_key) in [
        ("command", &seen["commands"]["commands"]),
        ("context-menu", &seen["layout"]["contextMenus"]),
        ("dock", &seen["layout"]["docks"]),
    ] {
        keys.extend(by_key.as_object().unwrap().keys().map(|key| format!("{kind} {key}")));
    }
    let promised = fs::read_to_string(Path::new(FIXTURES).join("keys.txt")).unwrap();
    for line in promised.lines() {
        let (kind, names) = line.split_once(": ").unwrap();
        names.split(' ').for_each(|name| assert!(keys.contains(&format!("{kind} {name}")), "{kind} {name}"));
    }
}
