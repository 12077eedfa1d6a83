use crate::folder::{BASE, CLI, Folder, Ran};

const WORKFLOW: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../plugins/workflow");

#[test]
fn a_script_edits_a_file_only_if_it_runs_to_its_end() {
    let good = r#"let a = cell("a"); a.label = "Go"; print(vertices().len());"#;
    let folder = Folder::with(&[
        ("in.drawio", BASE),
        ("good.rhai", good),
        ("bad.rhai", "cell(\"a\").remove();\nthrow 7"),
    ]);
    assert_eq!(folder.cli("script in.drawio -f good.rhai -o out.drawio").exits(0).out, "2\n");
    assert!(folder.read("out.drawio").contains(r#"value="Go""#));
    assert_eq!(folder.cli("script in.drawio -f bad.rhai -o in.drawio").exits(1).errors, "error: Line 2: 7\n");
    assert_eq!(folder.read("in.drawio"), BASE);
    folder.cli("script in.drawio").exits(2);
}

#[test]
fn a_plugins_validation_sets_the_exit_status() {
    let folder = Folder::with(&[("in.drawio", BASE)]);
    let script = format!("{WORKFLOW}/scripts/validate.rhai");
    let ran = Ran::of(folder.command(CLI).args(["script", "in.drawio", "--plugin", WORKFLOW, "-f", &script]));
    assert!(ran.exits(1).errors.contains("error: The workflow has no end."));
}
