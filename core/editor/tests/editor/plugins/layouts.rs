use super::*;

const TRIANGLE: &str = r#"let a = add_vertex("a", 0, 0, 80, 40); let b = add_vertex("b", 0, 0, 80, 40);
    let c = add_vertex("c", 0, 0, 80, 40); add_edge(a, b, "1"); add_edge(b, c, "2"); add_edge(a, c, "9");"#;

#[test]
fn scripts_lay_out_and_analyse() {
    let ask = |question: &str| output(&mut editor("en", None), &format!("{TRIANGLE} {question}"));
    assert_eq!(
        ask(r#"layout("stack,route", #{direction: "right", spacing: 20}); [b.x, c.x]"#),
        "[100.0, 200.0]"
    );
    assert_eq!(ask("shortest_path(a, c).map(|cell| cell.label)"), r#"["a", "9", "c"]"#);
    assert_eq!(ask("shortest_path(a, c, #{cost: |edge| parse_int(edge.label)}).len()"), "5");
    assert_eq!(ask("[shortest_path(c, a), shortest_path(c, a, #{directed: false}).len()]"), "[(), 3]");
    assert_eq!(ask("spanning_tree(|edge| parse_int(edge.label)).map(|edge| edge.label)"), r#"["1", "2"]"#);
    assert_eq!(ask("[components().len(), reachable(b).len()]"), "[1, 2]");
    assert!(
        failure(&mut editor("en", None), r#"layout("spiral")"#)
            .starts_with("Line 1: “spiral” is not one of: hierarchical")
    );
}
