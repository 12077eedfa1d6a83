use std::fs;

use edgewise_editor::host::Request;

use super::*;

fn workflow(locale: &str) -> Editor {
    let mut editor = editor(locale, None);
    assert!(editor.load_plugin(&Path::new(env!("CARGO_MANIFEST_DIR")).join("../../plugins/workflow")));
    editor.open_document(editor.welcome_document());
    editor
}

fn run(editor: &mut Editor, action: &str) -> Vec<String> {
    editor.handle(Request::action(action));
    editor.wait_for_jobs();
    console(editor)
}

const OF_TYPE: &str =
    r#"fn a(kind) { for v in vertices() { if v.type == "workflow-" + kind { return v; } } }"#;

#[test]
fn the_workflow_plugin_validates_in_the_users_language() {
    let mut editor = workflow("zh-CN");
    assert!(editor.is_single_document());
    assert_eq!(
        run(&mut editor, "validate-workflow"),
        ["“填写订单”没有执行者。", "“发货”没有执行者。", "工作流验证通过。"]
    );
    output(&mut editor, &format!("{OF_TYPE} a(\"service\").outgoing[0].remove()"));
    assert_eq!(run(&mut editor, "validate-workflow").last().unwrap(), "从“收款”无法到达结束节点。");
    assert_eq!(run(&mut editor, "total-workflow-time").last().unwrap(), "所有活动共需 2 小时。");
}

#[test]
fn connection_rules_refuse_by_count_type_and_loop() {
    let mut editor = workflow("en");
    output(&mut editor, &format!("{OF_TYPE} a(\"start\").outgoing[0].remove()"));
    let mut connects = |from: &str, to: &str| {
        editor.run_script(&format!("{OF_TYPE} add_edge(a({from:?}), a({to:?}));")).failure.is_none()
    };
    for (from, to) in
        [("end", "bar"), ("bar", "start"), ("activity", "end"), ("start", "end"), ("decision", "decision")]
    {
        assert!(!connects(from, to), "{from} to {to}");
    }
    assert!(connects("start", "decision") && connects("decision", "end") && !connects("start", "bar"));
}

#[test]
fn a_broken_plugin_is_reported_and_none_of_it_is_used() {
    const SOUND: [(&str, &str); 4] = [
        ("plugin.json", r#"{"version": 1, "key": "KEY", "actions": {"KEY": "a.rhai"}}"#),
        ("a.rhai", "print(\"KEY ran\")"),
        ("ui.xml", "<ui/>"),
        ("locales/en/a.ftl", "KEY = loaded"),
    ];
    let faults = [
        ("plugin.json", "{\"version\": 1,\n\"kye\": 1}", "line 2"),
        ("plugin.json", r#"{"version": 2, "new": 1}"#, "newer Edgewise"),
        (
            "plugin.json",
            r#"{"version": 1, "key": "a", "actions": {"a": "../sound/a.rhai"}}"#,
            "inside the plugin",
        ),
        ("a.rhai", "\nlet = ;", "Line 2"),
        ("ui.xml", "<ui>", "ui.xml"),
        ("locales/en/a.ftl", "broken = loaded\n= {", "a.ftl"),
    ];
    for (file, content, words) in faults {
        let data = tempfile::tempdir().unwrap();
        for key in ["broken", "sound"] {
            let folder = data.path().join("plugins").join(key);
            fs::create_dir_all(folder.join("locales/en")).unwrap();
            SOUND
                .iter()
                .for_each(|(name, text)| fs::write(folder.join(name), text.replace("KEY", key)).unwrap());
        }
        fs::write(data.path().join("plugins/broken").join(file), content).unwrap();

        let mut editor = editor("en", Some(data.path()));
        let entries = run(&mut editor, "sound");
        assert!(entries[0].contains("broken was skipped") && entries[0].contains(words), "{entries:?}");
        assert_eq!(entries[1..], ["sound ran"]);
        assert!(editor.localize("sound") == "loaded" && editor.localize("broken") != "loaded");
    }
}

#[test]
fn a_plugins_action_wins_over_a_built_in_one_but_not_over_another_plugins() {
    let data = tempfile::tempdir().unwrap();
    for key in ["first", "second"] {
        let folder = data.path().join("plugins").join(key);
        let manifest = format!(r#"{{"version": 1, "key": "{key}", "actions": {{"present": "a.rhai"}}}}"#);
        fs::create_dir_all(&folder).unwrap();
        fs::write(folder.join("plugin.json"), manifest).unwrap();
        fs::write(folder.join("a.rhai"), format!("print(\"{key} ran\")")).unwrap();
    }
    let entries = run(&mut editor("en", Some(data.path())), "present");
    assert!(entries[0].contains("second was skipped") && entries[0].contains("“present” is already in use"));
    assert_eq!(entries[1..], ["first ran"]);
}
