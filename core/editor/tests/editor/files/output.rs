use edgewise_editor::host::PathMode;

use super::*;

fn export_png(editor: &mut Editor) {
    run(editor, "export");
    answer(editor, "Export", "accept");
}

#[test]
fn a_name_without_a_suitable_ending_gets_the_usual_one() {
    let desk = Desk::new();
    let (mut editor, beside) = (desk.open(), |name| desk.file.with_file_name(name));
    for (action, typed, written) in [
        ("save-as", "hand.pdf", "hand.pdf.drawio"),
        ("save-as", "loud.XML", "loud.XML"),
        ("export-steps", "talk", "talk.pdf"),
        ("export", "pic.svg", "pic.svg.png"),
        ("new-library", "bricks", "bricks.xml"),
    ] {
        if action == "export" {
            export_png(&mut editor)
        } else {
            run(&mut editor, action)
        }
        pick(&mut editor, &beside(typed));
        assert!(beside(written).exists() && beside(typed).exists() == (typed == written), "{typed}");
    }
}

#[test]
fn an_added_ending_replaces_a_file_only_if_the_user_agrees() {
    let desk = Desk::new();
    let (mut editor, taken) = (desk.open(), desk.file.with_file_name("third.drawio"));
    fs::write(&taken, diagram("C", "D")).unwrap();
    for (button, labels) in [(None, "C D"), (Some("replace"), "A B")] {
        run(&mut editor, "save-as");
        pick(&mut editor, &taken.with_extension(""));
        editor.answer(prompt_with(&editor, "third.drawio").unwrap(), button, None);
        editor.wait_for_jobs();
        assert_eq!(labels_of(&Document::open(&taken).unwrap().document.pages[0].model), labels);
    }
}

#[test]
fn an_export_neither_suggests_nor_replaces_an_open_file() {
    let desk = Desk::new();
    let (mut editor, picture) = (desk.open(), desk.file.with_extension("png"));
    run(&mut editor, "save-as");
    pick(&mut editor, &picture);
    let before = fs::read(&picture).unwrap();
    export_png(&mut editor);
    let Some(ShellUpdate::Pick { id, dialog }) =
        shell_updates(&mut editor).into_iter().find(|update| matches!(update, ShellUpdate::Pick { .. }))
    else {
        panic!("no file dialog");
    };
    assert_eq!(dialog.mode, PathMode::Save { name: "plan (Export).png".into() });
    editor.handle(FilesRequest::Picked { id, paths: vec![picture.clone()] });
    editor.wait_for_jobs();
    assert!(fs::read(picture).unwrap() == before && editor.console()[0].text.contains("is open"));
}
