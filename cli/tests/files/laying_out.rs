//! `layout` and `analyze`, and graph files in other commands.

use serde_json::{Value, json};

use crate::folder::{BASE, Folder};

const ROADS: &str = "from;to;km\na;b;1\nb;c;2\na;c;9\nd;;\n";

#[test]
fn layout_takes_its_options() {
    let folder = Folder::with(&[("in.drawio", BASE)]);
    folder.cli("layout in.drawio -o out.drawio --algorithm grid,stack --direction right --spacing 5 --origin 10,20").exits(0);
    let listing: Value = serde_json::from_str(&folder.cli("inspect out.drawio --json").exits(0).out).unwrap();
    assert_eq!(listing["pages"][0]["cells"][1]["bounds"][0].as_f64(), Some(135.0));
    assert!(
        folder
            .cli("layout in.drawio -o out.drawio --algorithm spiral")
            .exits(2)
            .errors
            .contains("fast-organic")
    );
    assert!(folder.cli("layout in.drawio -o out.drawio --cells z").exits(1).errors.contains("no cell \"z\""));
}

#[test]
fn analyze_answers_in_json() {
    let folder = Folder::with(&[("roads.csv", ROADS)]);
    let ask = |question: &str| {
        serde_json::from_str::<Value>(&folder.cli(&format!("analyze roads.csv {question}")).exits(0).out)
            .unwrap()
    };
    let edges = ask("tree a")["edges"].clone();
    let (ab, ac, bc) = (&edges[0], &edges[1], &ask("tree b")["edges"][0]);
    assert!([ab, ac, bc].iter().all(|id| id.is_string()));
    assert_eq!(
        ask("path a c --cost km"),
        json!({"vertices": ["a", "b", "c"], "edges": [ab, bc], "cost": 3.0})
    );
    assert_eq!(ask("path a c --cost km --max-hops 1")["edges"], json!([ac]));
    assert_eq!(ask("spanning-tree --cost km"), json!({"edges": [ab, bc], "cost": 3.0}));
    assert_eq!(ask("components"), json!({"components": [["a", "b", "c"], ["d"]]}));
    assert_eq!(ask("tree b"), json!({"vertices": ["b", "c"], "edges": [bc]}));
    assert_eq!(ask("neighbours b --undirected"), json!({"vertices": ["a", "c"]}));
    folder.cli("analyze roads.csv path c a").exits(1);
}

#[test]
fn convert_reads_and_writes_graph_files() {
    let folder = Folder::with(&[("roads.csv", ROADS), ("bad.dot", "digraph {\n a -> }")]);
    folder.cli("convert roads.csv -o roads.dot").exits(0);
    assert!(folder.read("roads.dot").contains("\"a\" -> \"b\""));
    assert!(folder.cli("convert bad.dot -o out.drawio").exits(1).errors.contains("bad.dot: line 2"));
    folder.cli("convert roads.csv -o roads.mmd").exits(2);
}
