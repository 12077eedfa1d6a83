//! The set-up that docs/git.md gives, with real git.

use crate::folder::{BASE, CLI, Folder, Ran};

fn git(folder: &Folder, arguments: &[&str]) -> Ran {
    let mut command = folder.command("git");
    let inherited =
        std::env::vars_os().map(|(name, _)| name).filter(|name| name.to_string_lossy().starts_with("GIT_"));
    for name in inherited {
        command.env_remove(name);
    }
    command.env("GIT_CONFIG_GLOBAL", folder.path("none")).env("GIT_CONFIG_NOSYSTEM", "1");
    Ran::of(command.args(["-c", "user.name=test", "-c", "user.email=test@example.invalid"]).args(arguments))
}

/// A repository where `name` is `ours` on the current branch, and `theirs` on the branch `other`.
fn diverged(name: &str, ours: &str, theirs: &str) -> Folder {
    let folder = Folder::with(&[(
        ".gitattributes",
        "*.drawio diff=drawio merge=drawio\n*.drawio.png diff=drawio merge=drawio\n",
    )]);
    let run = |arguments: &[&str]| drop(git(&folder, arguments).exits(0));
    let commit = |xml| {
        folder.write("scratch", xml);
        folder.cli(&format!("convert scratch -o {name}")).exits(0);
        run(&["add", name]);
        run(&["commit", "-m", "Edit"]);
    };
    run(&["init", "-b", "main"]);
    run(&["config", "diff.drawio.command", &format!("'{CLI}' diff --git --")]);
    run(&["config", "merge.drawio.driver", &format!("'{CLI}' merge %O %A %B -o %A")]);
    commit(BASE);
    run(&["switch", "-c", "other"]);
    commit(theirs);
    run(&["switch", "main"]);
    commit(ours);
    folder
}

#[test]
fn git_merges_two_changes_to_one_cell_in_any_form() {
    let (ours, theirs) = (BASE.replace("Start", "Begin"), BASE.replace("rounded=1", "rounded=0"));
    for (name, start) in [("plan.drawio", b"<mxf"), ("plan.drawio.png", b"\x89PNG")] {
        let folder = diverged(name, &ours, &theirs);
        git(&folder, &["merge", "other", "-m", "Merge"]).exits(0);
        assert!(std::fs::read(folder.path(name)).unwrap().starts_with(start));
        assert_eq!(folder.cli(&format!("convert {name} -o -")).out, ours.replace("rounded=1", "rounded=0"));
    }
}

#[test]
fn git_stops_at_a_conflict_with_a_file_that_opens() {
    let ours = BASE.replace("Start", "Begin");
    let folder = diverged("plan.drawio", &ours, &BASE.replace("Start", "Go").replace("End", "Stop"));
    assert!(git(&folder, &["merge", "other"]).exits(1).errors.contains(r#"cell "a""#));
    assert!(git(&folder, &["status", "--short"]).out.contains("UU plan.drawio"));
    assert_eq!(folder.read("plan.drawio"), ours.replace("End", "Stop"));
    git(&folder, &["diff", "--cached"]).exits(0);
}

#[test]
fn git_shows_changes_by_cell() {
    let folder = diverged("plan.drawio", &BASE.replace("Start", "Begin"), &BASE.replace("End", "Stop"));
    let log = git(&folder, &["log", "-p", "--ext-diff"]).exits(0).out;
    for line in
        ["diff a/plan.drawio b/plan.drawio", r#"label: "Start" -> "Begin""#, r#"added   vertex b "End""#]
    {
        assert!(log.contains(line), "{line} in {log}");
    }
}
