//! Dropping an editor leaves its journals as a kill does.

use std::fs;

use super::*;

fn recover(desk: &Desk) -> Editor {
    let mut editor = launch(desk.folder.path(), Vec::new());
    answer(&mut editor, "Recover unsaved work", "accept");
    editor
}

#[test]
fn edits_undo_and_page_changes_come_back_and_go_on() {
    let desk = Desk::new();
    let mut editor = desk.open();
    relabel(&mut editor, "a", "One");
    for action in ["duplicate-page", "add-page", "delete-page", "undo", "previous-page"] {
        run(&mut editor, action);
    }
    relabel(&mut editor, "b", "Two");
    let expected = editor.file().snapshot();
    drop(editor);

    let mut editor = recover(&desk);
    assert_eq!(editor.file().pages, expected.pages);
    assert_eq!(labels(&editor), "One Two", "the page that was edited last is shown");
    run(&mut editor, "previous-page");
    relabel(&mut editor, "a", "Three");
    drop(editor);
    run(&mut recover(&desk), "save");
    assert_eq!((desk.saved_labels().as_str(), desk.journals().len()), ("Three B", 0));
}

#[test]
fn an_untitled_document_comes_back() {
    let desk = Desk::new();
    let mut editor = launch(desk.folder.path(), Vec::new());
    editor.open_document(Document::from_bytes(diagram("A", "B").as_bytes()).unwrap().document);
    relabel(&mut editor, "a", "One");
    relabel(&mut editor, "b", "Two");
    drop(editor);
    assert_eq!(labels(&recover(&desk)), "One Two");
}

#[test]
fn a_torn_last_record_costs_only_itself() {
    for lost in [1, 60] {
        let desk = Desk::new();
        let mut editor = desk.open();
        relabel(&mut editor, "a", "One");
        relabel(&mut editor, "b", "Torn");
        drop(editor);
        let journal = fs::File::options().write(true).open(&desk.journals()[0]).unwrap();
        journal.set_len(journal.metadata().unwrap().len() - lost).unwrap();

        let mut editor = recover(&desk);
        assert_eq!((labels(&editor).as_str(), editor.console().len()), ("One B", 0));
        relabel(&mut editor, "b", "Two");
        drop(editor);
        assert_eq!(labels(&recover(&desk)), "One Two");
    }
}

#[test]
fn work_comes_back_when_its_file_was_erased() {
    let desk = Desk::new();
    relabel(&mut desk.open(), "a", "One");
    fs::write(&desk.file, [0; 300]).unwrap();
    let mut editor = desk.open();
    answer(&mut editor, "Recover unsaved work", "accept");
    run(&mut editor, "save");
    assert_eq!(desk.saved_labels(), "One B");
}

#[test]
fn work_is_merged_with_what_happened_to_its_file_since() {
    let desk = Desk::new();
    relabel(&mut desk.open(), "a", "Mine");
    fs::write(&desk.file, diagram("A", "Theirs")).unwrap();
    until(&mut recover(&desk), |editor| labels(editor) == "Mine Theirs");
}

#[test]
fn a_running_editor_keeps_its_journal_and_later_keeps_it_too() {
    let desk = Desk::new();
    let mut running = desk.open();
    relabel(&mut running, "a", "One");
    assert_eq!(launch(desk.folder.path(), Vec::new()).prompts(), []);
    drop(running);
    let mut editor = launch(desk.folder.path(), Vec::new());
    answer(&mut editor, "Recover unsaved work", "later");
    run(&mut editor, "recover");
    assert_eq!(labels(&editor), "One B");
}

#[test]
fn a_journal_from_a_newer_release_is_left_alone() {
    let desk = Desk::new();
    fs::create_dir_all(desk.folder.path().join("data/recovery")).unwrap();
    fs::write(desk.folder.path().join("data/recovery/a.journal"), "edgewise-journal 2\nanything").unwrap();
    assert!(format!("{:?}", desk.open().console()).contains("newer Edgewise"));
    assert_eq!(desk.journals().len(), 1);
}

#[test]
fn a_journal_of_version_1_is_read() {
    let desk = Desk::new();
    fs::create_dir_all(desk.folder.path().join("data/recovery")).unwrap();
    fs::write(desk.folder.path().join("data/recovery/a.journal"), include_bytes!("version-1.journal"))
        .unwrap();
    let editor = recover(&desk);
    assert_eq!((labels(&editor).as_str(), editor.file().pages.len()), ("One Two", 2));
}

#[test]
fn work_comes_back_in_the_form_of_its_file() {
    for name in ["plan.drawio.gz", "plan.drawiolib"] {
        let desk = Desk::new();
        let (mut editor, file) = (desk.open(), desk.file.with_file_name(name));
        run(&mut editor, "save-as");
        pick(&mut editor, &file);
        relabel(&mut editor, "a", "One");
        drop(editor);
        run(&mut recover(&desk), "save");
        let saved = Document::open(&file).unwrap().document;
        let implied = edgewise_codec::Form::for_path(&file);
        assert_eq!((saved.form.carrier, saved.form.gzip), (implied.carrier, implied.gzip));
        assert_eq!(labels_of(&saved.pages[0].model), "One B");
    }
}

#[test]
fn suspending_journals_the_label_that_is_being_typed() {
    let desk = Desk::new();
    let mut editor = desk.open();
    run(&mut editor, "select-next");
    editor.handle(Request::action("edit-label"));
    let typed = serde_json::json!({ "type": "labelInput", "content": [{ "kind": "text", "text": "Typed" }] });
    editor.handle(Request::Canvas(serde_json::from_value(typed).unwrap()));
    assert!(desk.journals().is_empty());
    editor.handle(FilesRequest::Suspend);
    drop(editor);
    assert_eq!(labels(&recover(&desk)), "Typed B");
}

#[test]
fn damage_in_the_middle_keeps_what_came_before_and_a_copy_of_the_rest() {
    let desk = Desk::new();
    let mut editor = desk.open();
    for (id, label) in [("a", "One"), ("b", "Hurt"), ("b", "Last")] {
        relabel(&mut editor, id, label);
    }
    drop(editor);
    let journal = desk.journals().remove(0);
    let mut bytes = fs::read(&journal).unwrap();
    let hurt = bytes.windows(4).position(|word| word == b"Hurt").unwrap();
    bytes[hurt] = b'X';
    fs::write(&journal, &bytes).unwrap();
    assert_eq!(labels(&recover(&desk)), "One B");
    assert_eq!(fs::read(journal.with_extension("damaged")).unwrap(), bytes);
}
