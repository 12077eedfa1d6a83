use edgewise_editor::host::{PluginsRequest, PluginsUpdate, Request, TranscriptLine, Update};

use super::*;

const PAIR: &str = r#"let a = add_vertex("a < b", 0, 0, 80, 40); let b = add_vertex("B", 200, 0.5, 80, 40); add_edge(a, b);"#;

#[test]
fn a_script_reads_and_edits_as_one_undo_step() {
    let mut editor = editor("en", None);
    output(
        &mut editor,
        &format!(r#"{PAIR} b.x += 10; b.set("owner", "ops"); b.set_style("rounded", 1); select([b]);"#),
    );
    let facts = r#"let b = selection()[0]; [b.x, b.y, b.get("owner"), b.get_style("rounded"), b.incoming[0].source.label]"#;
    assert_eq!(output(&mut editor, facts), r#"[210.0, 0.5, "ops", "1", "a < b"]"#);
    editor.handle(Request::action("undo"));
    assert_eq!(output(&mut editor, "cells().len()"), "0");
}

#[test]
fn a_failing_script_changes_nothing_and_names_the_line() {
    let mut editor = editor("en", None);
    assert_eq!(failure(&mut editor, &format!("{PAIR}\nthrow \"no\"")), "Line 2: no");
    assert!(failure(&mut editor, &format!("{PAIR}\n\na.x = 0.0 / 0.0;")).starts_with("Line 3: “NaN”"));
    assert!(failure(&mut editor, &format!("{PAIR} a.set(\"no name\", 1)")).contains("no name"));
    assert!(failure(&mut editor, "\nlet = ;").starts_with("Line 2: "));
    assert_eq!(output(&mut editor, "cells().len()"), "0");
}

#[test]
fn a_script_reaches_nothing_outside_the_page() {
    let mut editor = editor("en", None);
    for source in
        [r#"import "other" as other;"#, r#"eval("1")"#, r#"open_file("a")"#, "sleep(1000)", "sleep(1000.0)"]
    {
        assert!(failure(&mut editor, source).starts_with("Line 1: "), "{source}");
    }
}

#[test]
fn an_endless_script_is_stopped_even_if_it_catches_errors() {
    assert!(failure(&mut editor("en", None), "loop { try { loop {} } catch {} }").contains("10 seconds"));
}

#[test]
fn a_greedy_script_is_stopped() {
    let mut editor = editor("en", None);
    for source in ["let s = \"x\"; loop { s += s; }", "let a = []; a.pad(1000000000, 0);"] {
        assert!(failure(&mut editor, source).contains("memory"), "{source}");
    }
    assert!(failure(&mut editor, "fn f() { f() } f()").contains("overflow"));
}

#[test]
fn the_shell_panel_keeps_a_transcript() {
    let mut editor = editor("en", None);
    for source in ["print(1); 2", "throw 3"] {
        editor.handle(PluginsRequest::Run { source: source.into() });
        editor.wait_for_jobs();
    }
    let transcript = |update| match update {
        Update::Plugins(PluginsUpdate::Transcript { lines }) => Some(lines),
        _ => None,
    };
    let lines = editor.take_updates().into_iter().find_map(transcript).unwrap();
    assert_eq!(lines[1..3], [TranscriptLine::Output("1".into()), TranscriptLine::Output("2".into())]);
    assert!(matches!(
        lines[..],
        [TranscriptLine::Input(_), _, _, TranscriptLine::Input(_), TranscriptLine::Failure(_)]
    ));
}
