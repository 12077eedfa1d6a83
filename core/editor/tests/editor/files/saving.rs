use std::fs;

use edgewise_codec::{Carrier, Document};
use edgewise_editor::host::ShellUpdate;

use super::*;

#[test]
fn saving_changes_only_the_edited_line() {
    let desk = Desk::new();
    let mut editor = desk.open();
    relabel(&mut editor, "b", "New");
    run(&mut editor, "save");
    assert_eq!(fs::read_to_string(&desk.file).unwrap().replace(" />", "/>"), diagram("A", "New"));
    assert!(desk.journals().is_empty());
    assert_eq!(fs::read_dir(desk.file.parent().unwrap()).unwrap().count(), 1);
}

#[test]
fn save_as_follows_the_name_and_later_saves_keep_the_form() {
    let desk = Desk::new();
    let (mut editor, picture) = (desk.open(), desk.file.with_extension("drawio.png"));
    run(&mut editor, "save-as");
    pick(&mut editor, &picture);
    relabel(&mut editor, "a", "New");
    run(&mut editor, "save");
    let saved = Document::open(&picture).unwrap().document;
    assert_eq!((saved.form.carrier, labels_of(&saved.pages[0].model)), (Carrier::Png, "New B".into()));
    assert_eq!(desk.saved_labels(), "A B");
}

#[test]
fn a_failed_save_leaves_the_work_open_and_unsaved() {
    let desk = Desk::new();
    let mut editor = desk.open();
    relabel(&mut editor, "a", "New");
    fs::remove_dir_all(desk.file.parent().unwrap()).unwrap();
    run(&mut editor, "quit");
    answer(&mut editor, "Save changes", "accept");
    assert!(!shell_updates(&mut editor).contains(&ShellUpdate::Quit));
    assert_eq!((labels(&editor).as_str(), desk.journals().len()), ("New B", 1));

    answer(&mut editor, "was not saved", "accept");
    pick(&mut editor, &desk.folder.path().join("elsewhere"));
    assert!(desk.folder.path().join("elsewhere.drawio").exists());
    assert!(shell_updates(&mut editor).contains(&ShellUpdate::Quit));
}

#[test]
fn quitting_asks_first_and_discarding_leaves_nothing_to_recover() {
    let desk = Desk::new();
    let mut editor = desk.open();
    relabel(&mut editor, "a", "New");
    run(&mut editor, "quit");
    assert!(!shell_updates(&mut editor).contains(&ShellUpdate::Quit));
    answer(&mut editor, "Save changes", "discard");
    assert!(shell_updates(&mut editor).contains(&ShellUpdate::Quit));
    assert_eq!((desk.saved_labels().as_str(), desk.journals().len()), ("A B", 0));
}

#[test]
fn a_repair_is_reported_and_the_original_kept() {
    let desk = Desk::new();
    let damaged = diagram("R&D", "B");
    fs::write(&desk.file, &damaged).unwrap();
    let mut editor = desk.open();
    assert!(format!("{:?}", editor.console()).contains("a bare &"));
    assert!(prompt_with(&editor, "needed repair").is_some());
    run(&mut editor, "save");
    assert_eq!(fs::read_to_string(desk.file.with_extension("drawio.bak")).unwrap(), damaged);
}

#[test]
fn an_earlier_save_is_restored_as_one_undo_step() {
    let desk = Desk::new();
    let mut editor = desk.open();
    for label in ["One", "Two"] {
        relabel(&mut editor, "a", label);
        run(&mut editor, "add-page");
        run(&mut editor, "previous-page");
        run(&mut editor, "save");
    }
    run(&mut editor, "version-history");
    answer_with(&mut editor, "Version history", "accept", Some(vec![("version".into(), "2".into())]));
    assert_eq!((labels(&editor).as_str(), editor.file().pages.len()), ("A B", 1));
    run(&mut editor, "undo");
    assert_eq!(editor.file().pages, Document::open(&desk.file).unwrap().document.pages);
}

#[test]
fn the_history_of_saves_is_bounded() {
    let desk = Desk::new();
    let mut editor = desk.open();
    for number in 0..33 {
        relabel(&mut editor, "a", &number.to_string());
        run(&mut editor, "save");
    }
    let mut folders = fs::read_dir(desk.folder.path().join("data/versions-1")).unwrap();
    assert_eq!(fs::read_dir(folders.next().unwrap().unwrap().path()).unwrap().count(), 30);
}

#[test]
fn an_erased_file_offers_its_last_save() {
    for erased in [vec![0; 512], Vec::new()] {
        let desk = Desk::new();
        let mut editor = desk.open();
        relabel(&mut editor, "a", "Kept");
        run(&mut editor, "save");
        drop(editor);
        fs::write(&desk.file, erased).unwrap();
        let mut editor = desk.open();
        answer(&mut editor, "plan.drawio", "accept");
        assert_eq!(labels(&editor), "Kept B");
    }
}

#[test]
fn comparing_shows_the_changes_in_a_document_of_their_own() {
    let desk = Desk::new();
    let mut editor = desk.open();
    relabel(&mut editor, "b", "New");
    run(&mut editor, "compare-saved");
    assert!(format!("{:?}", editor.console()).contains("New"));
    let model = editor.page().model;
    assert!(model[model.find("b").unwrap()].style.as_str().contains(edgewise_codec::Status::Changed.color()));
    answer(&mut editor, "Changed:", "accept");
    assert_eq!(editor.page().model[editor.page().model.find("b").unwrap()].style.as_str(), "");
}

#[test]
fn a_graph_file_opens_as_a_new_diagram_that_is_never_saved_over_it() {
    let desk = Desk::new();
    let graph = desk.file.with_extension("dot");
    fs::write(&graph, "digraph { x -> y }").unwrap();
    let mut editor = launch(desk.folder.path(), vec![graph]);
    assert_eq!(labels(&editor), "x y");
    run(&mut editor, "save");
    assert!(shell_updates(&mut editor).iter().any(|update| matches!(update, ShellUpdate::Pick { .. })));
}

#[cfg(unix)]
#[test]
fn the_system_s_errors_are_told_in_our_own_words() {
    let desk = Desk::new();
    let folder = desk.file.with_file_name("folder.drawio");
    fs::create_dir(&folder).unwrap();
    let cases = [
        (folder, "it is a folder"),
        (desk.file.with_file_name("gone/a.drawio"), "its folder does not exist"),
        (desk.file.with_file_name("a".repeat(300) + ".drawio"), "its name is too long"),
    ];
    for (path, reason) in cases {
        let mut editor = desk.open();
        run(&mut editor, "save-as");
        pick(&mut editor, &path);
        assert!(format!("{:?}", editor.prompts()).contains(reason), "{:?}", editor.prompts());
    }
}
