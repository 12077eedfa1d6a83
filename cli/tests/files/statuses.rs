//! Every command tells a refused input from wrong usage in the same way.

use crate::folder::{BASE, Folder};

const COMMANDS: [&str; 8] = [
    "inspect IN",
    "convert IN -o out.drawio",
    "export IN -o out.svg",
    "layout IN -o out.drawio",
    "analyze IN components",
    "diff good IN",
    "merge good good IN -o out.drawio",
    "script IN -e 1",
];

#[test]
fn success_is_0_a_refusal_is_1_and_wrong_usage_is_2() {
    let folder = Folder::with(&[("good", BASE), ("bad", "Dear diary")]);
    for command in COMMANDS {
        assert_eq!(folder.cli(&command.replace("IN", "good")).exits(0).errors, "", "{command}");
        for (input, status) in [("bad", 1), ("absent", 1), ("good --unheard-of", 2)] {
            let ran = folder.cli(&command.replace("IN", input)).exits(status);
            assert!(ran.out.is_empty() && ran.errors.starts_with("error: "), "{command}: {}", ran.errors);
        }
    }
}

#[test]
fn page_0_is_wrong_usage_and_a_page_past_the_last_is_refused() {
    let folder = Folder::with(&[("good", BASE)]);
    for command in COMMANDS[1..5].iter().chain(&["diff good IN -o out.svg", "script IN -e 1"]) {
        for (page, status) in [(0, 2), (2, 1)] {
            folder.cli(&format!("{} --page {page}", command.replace("IN", "good"))).exits(status);
        }
    }
}
