use std::fs;

use super::*;

#[test]
fn a_change_with_the_same_size_and_time_reloads_and_keeps_the_view() {
    let desk = Desk::new();
    let mut editor = desk.open();
    editor.set_camera(edgewise_display::Camera { zoom: 2.0, ..editor.page().camera });
    let (camera, time) = (editor.page().camera, fs::metadata(&desk.file).unwrap().modified().unwrap());
    fs::write(&desk.file, diagram("X", "B")).unwrap();
    fs::File::options().write(true).open(&desk.file).unwrap().set_modified(time).unwrap();
    until(&mut editor, |editor| labels(editor) == "X B");
    assert_eq!(editor.page().camera, camera);
    run(&mut editor, "close");
    assert_eq!(editor.prompts(), []);
}

#[test]
fn local_edits_are_merged_as_one_undo_step() {
    let desk = Desk::new();
    let mut editor = desk.open();
    relabel(&mut editor, "a", "Mine");
    edgewise_codec::write_atomic(&desk.file, diagram("A", "Theirs").as_bytes()).unwrap();
    until(&mut editor, |editor| labels(editor) == "Mine Theirs");
    run(&mut editor, "undo");
    assert_eq!(labels(&editor), "Mine B");
}

#[test]
fn a_save_takes_in_a_change_that_was_not_yet_noticed() {
    let desk = Desk::new();
    let mut editor = desk.open();
    relabel(&mut editor, "a", "Mine");
    fs::write(&desk.file, diagram("A", "Theirs")).unwrap();
    run(&mut editor, "save");
    assert_eq!(desk.saved_labels(), "Mine Theirs");
}

#[test]
fn a_conflict_stops_a_save_and_each_side_can_be_chosen() {
    let desk = Desk::new();
    let mut editor = desk.open();
    relabel(&mut editor, "a", "MyA");
    relabel(&mut editor, "b", "MyB");
    fs::write(&desk.file, diagram("TheirA", "TheirB")).unwrap();
    run(&mut editor, "save");
    assert_eq!((labels(&editor).as_str(), desk.saved_labels().as_str()), ("MyA MyB", "TheirA TheirB"));

    answer(&mut editor, "conflict with yours", "accept");
    let choices = vec![("0".into(), "ours".into()), ("1".into(), "theirs".into())];
    answer_with(&mut editor, "Choose a side", "accept", Some(choices));
    run(&mut editor, "save");
    assert_eq!(desk.saved_labels(), "MyA TheirB");
}

#[test]
fn a_file_that_is_cut_off_or_deleted_never_replaces_what_is_open() {
    for (content, words) in
        [(Some(&diagram("A", "B")[..200]), "damaged"), (Some(""), "emptied"), (None, "deleted")]
    {
        let desk = Desk::new();
        let mut editor = desk.open();
        content
            .map_or_else(|| fs::remove_file(&desk.file), |content| fs::write(&desk.file, content))
            .unwrap();
        until(&mut editor, |editor| prompt_with(editor, words).is_some());
        assert_eq!((labels(&editor).as_str(), desk.journals().len()), ("A B", 1));
        answer(&mut editor, words, "accept");
        assert_eq!(desk.saved_labels(), "A B");
    }
}

#[test]
fn rewriting_the_same_content_is_no_change() {
    let desk = Desk::new();
    let mut editor = desk.open();
    relabel(&mut editor, "a", "Mine");
    fs::write(&desk.file, diagram("A", "B")).unwrap();
    run(&mut editor, "save");
    assert_eq!((desk.saved_labels().as_str(), editor.prompts()), ("Mine B", Vec::new()));
    run(&mut editor, "undo");
    assert_eq!(labels(&editor), "A B");
}

#[test]
fn cells_that_two_editors_add_to_one_file_both_stay() {
    let desk = Desk::new();
    let [mut first, mut second] = [desk.open(), desk.open()];
    for (editor, label) in [(&mut first, "First"), (&mut second, "Second")] {
        let cell = edgewise_model::Cell::vertex(label, Default::default());
        editor.edit(|model| model.add(model.default_layer().unwrap(), cell)).unwrap();
        run(editor, "save");
    }
    assert!(desk.saved_labels().contains("First") && desk.saved_labels().contains("Second"));
}

#[test]
fn an_outside_change_waits_while_a_dialog_is_open() {
    let desk = Desk::new();
    let mut editor = desk.open();
    run(&mut editor, "page-setup");
    fs::write(&desk.file, diagram("X", "B")).unwrap();
    let long_enough = Instant::now() + Duration::from_millis(600);
    until(&mut editor, |_| Instant::now() > long_enough);
    assert_eq!(labels(&editor), "A B");
    editor.answer(editor.prompts()[0].id, None, None);
    until(&mut editor, |editor| labels(editor) == "X B");
}

#[test]
fn a_second_save_does_not_get_past_a_conflict() {
    let desk = Desk::new();
    let mut editor = desk.open();
    relabel(&mut editor, "a", "Mine");
    fs::write(&desk.file, diagram("Theirs", "B")).unwrap();
    editor.handle(Request::action("save"));
    run(&mut editor, "save");
    assert_eq!(desk.saved_labels(), "Theirs B");
}

#[test]
fn a_picture_cut_off_before_its_diagram_can_be_saved_again() {
    let desk = Desk::new();
    let (mut editor, picture) = (desk.open(), desk.file.with_extension("drawio.png"));
    run(&mut editor, "save-as");
    pick(&mut editor, &picture);
    fs::File::options().write(true).open(&picture).unwrap().set_len(30).unwrap();
    run(&mut editor, "save");
    assert_eq!(labels_of(&Document::open(&picture).unwrap().document.pages[0].model), "A B");
}

#[test]
fn restoring_a_version_does_not_hide_that_the_file_is_gone() {
    let desk = Desk::new();
    let mut editor = desk.open();
    run(&mut editor, "save");
    fs::remove_file(&desk.file).unwrap();
    until(&mut editor, |editor| prompt_with(editor, "deleted").is_some());
    run(&mut editor, "version-history");
    answer(&mut editor, "Version history", "accept");
    run(&mut editor, "close");
    assert!(prompt_with(&editor, "Save changes").is_some());
}

#[test]
fn a_banner_shows_only_over_its_own_document() {
    let desk = Desk::new();
    let mut editor = desk.open();
    fs::remove_file(&desk.file).unwrap();
    until(&mut editor, |editor| prompt_with(editor, "moved or deleted").is_some());
    run(&mut editor, "new");
    assert_eq!(editor.prompts(), []);
    run(&mut editor, "close");
    assert!(prompt_with(&editor, "moved or deleted").is_some());
}
