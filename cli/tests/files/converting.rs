//! `convert`, and what a failed save leaves behind.

use crate::folder::{BASE, Folder};

#[test]
fn the_name_chooses_the_form_and_each_leads_back() {
    let folder = Folder::with(&[("in.xml", BASE)]);
    for (name, start) in [
        ("a.drawio", &b"<mxfile"[..]),
        ("a.drawio.png", b"\x89PNG"),
        ("a.svg", b"<"),
        ("a.html", b"<!DOCTYPE"),
        ("a.xml.gz", b"\x1f\x8b"),
    ] {
        folder.cli(&format!("convert in.xml -o {name}")).exits(0);
        assert!(std::fs::read(folder.path(name)).unwrap().starts_with(start), "{name}");
        assert_eq!(folder.cli(&format!("convert {name} -o -")).exits(0).out, BASE, "{name}");
    }
    assert!(image::open(folder.path("a.drawio.png")).unwrap().height() >= 220);
    assert!(folder.read("a.svg").contains(">Start<"));
    folder.cli("convert in.xml -o a.pdf").exits(2);
}

#[test]
fn flags_choose_compression_dialect_and_page() {
    let two_pages = BASE.replace("<mxfile>", r#"<mxfile><diagram id="first"/>"#);
    let folder = Folder::with(&[("in.xml", BASE), ("two.xml", &two_pages)]);
    for (flag, sign) in
        [("--compressed", "</diagram>"), ("--maxgraph", "<GraphDataModel>"), ("--library", "<mxlibrary>")]
    {
        folder.cli(&format!("convert in.xml -o a.xml {flag}")).exits(0);
        assert!(folder.read("a.xml").contains(sign) && !folder.read("a.xml").contains("<mxCell"), "{flag}");
        assert!(
            folder
                .cli("convert a.xml -o - --uncompressed")
                .exits(0)
                .out
                .contains(r#"<mxCell id="a" value="Start""#),
            "{flag}"
        );
    }
    assert!(folder.cli("convert two.xml -o a.xml --maxgraph").exits(1).errors.contains("--page"));
    assert_eq!(folder.cli("convert two.xml -o - --page 2").exits(0).out, BASE);
    folder.cli("convert two.xml -o - --page 3").exits(1);
}

#[test]
fn repairs_are_reported_and_the_original_is_kept() {
    let cut = &BASE[..BASE.len() - 70];
    let folder = Folder::with(&[("a.drawio", cut)]);
    let errors = folder.cli("convert a.drawio -o a.drawio").exits(0).errors;
    assert!(errors.contains(r#"line 1, cell "b""#) && errors.contains("a.drawio.bak"), "{errors}");
    assert_eq!(folder.read("a.drawio.bak"), cut);
    assert_eq!(folder.cli("convert a.drawio -o -").exits(0).errors, "");
}

#[cfg(target_os = "linux")]
#[test]
fn a_write_that_fails_or_is_killed_halfway_leaves_just_the_old_file() {
    use crate::folder::{CLI, Ran};

    let folder =
        Folder::with(&[("big.xml", &BASE.replace("Start", &"x".repeat(100_000))), ("old.drawio", BASE)]);
    // Past the limit on file size a write fails, as on a full disk, and the signal kills unless it is ignored.
    for (signal, status) in [("trap '' XFSZ", Some(1)), ("ulimit -c 0", None)] {
        let script = format!("{signal}; ulimit -f 8; exec \"$0\" convert big.xml -o old.drawio");
        assert_eq!(Ran::of(folder.command("sh").args(["-c", &script, CLI])).status, status);
        assert_eq!(folder.read("old.drawio"), BASE);
        // Where files cannot be written without a name, the next save removes what a kill left.
        folder.cli("convert old.drawio -o next.drawio --compressed").exits(0);
        assert_eq!(folder.count(), 3);
    }
}

#[cfg(unix)]
#[test]
fn a_read_only_folder_leaves_the_old_file() {
    use std::{
        fs::{self, Permissions},
        os::unix::{
            fs::{MetadataExt, PermissionsExt},
            process::CommandExt,
        },
    };

    use crate::folder::{CLI, Ran};

    const NOBODY: u32 = 65534;
    let folder = Folder::with(&[("old.drawio", BASE)]);
    // Permissions do not bind root, and another user may not be able to reach the build folder.
    Ran::of(folder.command("cp").args([CLI, "cli"])).exits(0);
    let mut command = folder.command("./cli");
    if fs::metadata(folder.path("cli")).unwrap().uid() == 0 {
        command.uid(NOBODY);
    }
    fs::set_permissions(folder.path(""), Permissions::from_mode(0o555)).unwrap();
    let ran = Ran::of(command.args(["convert", "old.drawio", "-o", "old.drawio", "--compressed"]));
    fs::set_permissions(folder.path(""), Permissions::from_mode(0o755)).unwrap();
    assert!(ran.exits(1).errors.contains("read-only"));
    assert_eq!((folder.read("old.drawio").as_str(), folder.count()), (BASE, 2));
}

#[test]
fn shells_complete_the_commands() {
    let script = Folder::with(&[]).cli("completions bash").exits(0).out;
    assert!(script.contains("merge") && script.contains("--maxgraph"));
}
