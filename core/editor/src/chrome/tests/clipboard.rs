use std::{fs, path::Path};

use edgewise_display::Image;

use super::{Window, pluck};
use crate::files::FilesRequest;

impl Window {
    fn copied_picture(&mut self) -> Vec<u8> {
        self.run("copy-image");
        self.editor.wait_for_jobs();
        serde_json::from_value(self.view("writePicture")["png"].take()).unwrap_or_default()
    }

    fn paste_file(&mut self, path: &Path, content: &[u8]) {
        fs::write(path, content).unwrap();
        self.editor.handle(FilesRequest::Paste { paths: vec![path.to_owned()] });
        self.editor.wait_for_jobs();
    }
}

#[test]
fn the_selection_or_else_the_page_is_copied_as_a_picture() {
    let mut window = Window::new();
    assert_eq!(window.copied_picture(), b"");
    let cells = ["a", "b"].map(|label| window.add(label, "strokeColor=none;"));
    let size = |window: &mut Window| Image::from_bytes(window.copied_picture()).unwrap().size();
    assert_eq!(size(&mut window), (400.0, 120.0).into());
    window.select(&cells[..1]);
    assert_eq!(size(&mut window), (200.0, 120.0).into());

    window.place(cells[1], 100_000.0, 40.0);
    window.select(&[]);
    assert_eq!(size(&mut window).width, 4096.0);
}

#[test]
fn a_copied_file_is_pasted_as_cells_or_a_picture_and_one_of_several_pages_opens() {
    let (folder, mut source, mut window) = (tempfile::tempdir().unwrap(), Window::new(), Window::new());
    source.add("from a file", "");
    window.paste_file(&folder.path().join("one.drawio"), &source.editor.file().to_bytes().unwrap());
    window.paste_file(&folder.path().join("picture.png"), &source.copied_picture());
    let model = window.editor.page().model;
    let pasted = model.children(window.editor.page().layer()).map(|cell| &model[cell]);
    let pasted: Vec<_> = pasted.map(|cell| (cell.value.label(), cell.style.get("shape"))).collect();
    assert_eq!(pasted, [("from a file", None), ("", Some("image"))]);

    source.run("duplicate-page");
    window.paste_file(&folder.path().join("two.drawio"), &source.editor.file().to_bytes().unwrap());
    assert_eq!(pluck(&window.view("documents")["tabs"], "name")[1], "two.drawio");

    window.editor.handle(FilesRequest::Paste { paths: vec![folder.path().join("gone.png")] });
    window.editor.wait_for_jobs();
    assert!(window.console()[0].contains("gone.png"));
}

#[test]
fn of_several_copied_files_none_is_pasted_into_another_and_a_damaged_one_opens() {
    let (folder, mut source, mut window) = (tempfile::tempdir().unwrap(), Window::new(), Window::new());
    ["a", "b", "c", "d"].iter().for_each(|label| _ = source.add(label, ""));
    let whole = source.editor.file().to_bytes().unwrap();
    let files = [("cut.drawio", &whole[..whole.len() * 3 / 4]), ("picture.png", &source.copied_picture())];
    let paths = files.map(|(name, content)| {
        fs::write(folder.path().join(name), content).unwrap();
        folder.path().join(name)
    });
    let home = window.editor.document().id;
    window.editor.handle(FilesRequest::Paste { paths: paths.into() });
    window.editor.wait_for_jobs();
    assert_eq!(pluck(&window.view("documents")["tabs"], "name")[1], "cut.drawio");
    let page = window.editor.documents.get(home).unwrap().page();
    let shapes: Vec<_> =
        page.model.children(page.layer()).map(|cell| page.model[cell].style.get("shape")).collect();
    assert_eq!(shapes, [Some("image")]);
}
