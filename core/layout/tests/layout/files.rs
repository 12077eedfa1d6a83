//! DOT, GraphML, GXL and Mermaid.

use edgewise_layout::{
    Direction, Progress,
    exchange::{self, Format},
};
use edgewise_model::End;

use crate::support::Page;

pub(crate) fn read(text: impl AsRef<[u8]>, format: Format) -> Page {
    let mut imported = exchange::read(text.as_ref(), format).unwrap();
    imported.arrange(Progress::default()).unwrap();
    Page(imported.model)
}

/// Vertices as `parent/id=label` and edges as `source>target=label`, sorted.
pub(crate) fn outline(Page(model): &Page) -> String {
    let id = |cell: Option<_>| cell.map_or("", |cell| model[cell].id.as_str());
    let line = |cell| match (
        model[cell].is_edge(),
        model.parent(cell).filter(|&parent| model[parent].is_vertex()),
    ) {
        (true, _) => End::BOTH.map(|end| id(model.terminal(cell, end))).join(">"),
        (false, None) => id(Some(cell)).to_owned(),
        (false, parent) => [id(parent), id(Some(cell))].join("/"),
    };
    let mut lines: Vec<_> =
        model.cells().skip(2).map(|cell| format!("{}={}", line(cell), model[cell].value.label())).collect();
    lines.sort();
    lines.join(" ")
}

pub(crate) fn refusal(text: &str, format: Format) -> String {
    exchange::read(text.as_bytes(), format).unwrap_err().to_string()
}

const DOT: &str = r#"// A comment
strict digraph "G" { rankdir=LR; node [shape=box]
  subgraph cluster_k { label="K & co"; a [label="A\n\"1\"", style=filled, fillcolor=red]; b }
  a:p:n -> {b 1} -> d [label=go, style=dashed]; a -> b /* again */
  d [label=<<b>x</b> &lt; y> shape=diamond]
}"#;
const DOT_OUTLINE: &str =
    "1=1 1>d=go a>1=go a>b=go b>d=go cluster_k/a=A\n\"1\" cluster_k/b=b cluster_k=K & co d=x < y";

#[test]
fn dot_is_read_and_laid_out_in_its_direction() {
    let page = read(DOT, Format::Dot);
    assert_eq!(outline(&page), DOT_OUTLINE);
    assert_eq!(
        (page.cell("a").style.get("fillColor"), page.cell("d").style.has_name("rhombus")),
        (Some("red"), true)
    );
    let drawn = page.drawn();
    assert!(drawn.bounds("a").x1 < drawn.bounds("1").x0 && drawn.bounds("1").x1 < drawn.bounds("d").x0);
    assert_eq!((drawn.overlaps(), drawn.piercings()), (0, 0));
}

#[test]
fn every_written_format_reads_back_with_its_positions() {
    let page = read(DOT, Format::Dot);
    for format in [Format::Dot, Format::GraphMl, Format::Gxl, Format::Csv] {
        let again = read(exchange::write(&page.0, format).unwrap(), format);
        assert_eq!(outline(&again), DOT_OUTLINE, "{format:?}");
        assert_eq!(
            ["a", "d"].map(|id| again.drawn().bounds(id)),
            ["a", "d"].map(|id| page.drawn().bounds(id)),
            "{format:?}"
        );
    }
}

#[test]
fn graphml_has_keys_defaults_and_yed_graphics() {
    let page = read(
        r##"<graphml xmlns:y="y"><key id="k" for="node" attr.name="team"><default>none</default></key>
        <graph edgedefault="undirected"><edge source="a" target="b"/>
        <node id="a"><data key="k">R&amp;D</data><data key="g"><y:ShapeNode><y:Geometry x="5" y="6" width="70" height="20"/>
        <y:Fill color="#FFCC00"/><y:NodeLabel>First</y:NodeLabel></y:ShapeNode></data></node><node id="b"/></graph></graphml>"##,
        Format::GraphMl,
    );
    assert_eq!(outline(&page), "a=First a>b= b=b");
    assert_eq!(["a", "b"].map(|id| page.cell(id).value.attribute("team")), [Some("R&D"), Some("none")]);
    let drawn = page.drawn();
    assert_eq!((drawn.bounds("a"), drawn.overlaps()), (kurbo::Rect::new(5.0, 6.0, 75.0, 26.0), 0));
}

#[test]
fn mermaid_has_shapes_links_subgraphs_and_classes() {
    let text = "---\ntitle: T\n---\n%% note\nflowchart RL\n  a([Start]) --> b{\"Is it (so)?\"}\n  b -- yes --> c & my-id\n  b-.->|no|e[(Data)]:::hot; c === e\n  subgraph s [Sub graph]\n c[one<br>two]\n end\n classDef hot fill:#f00\n";
    assert_eq!(
        exchange::read(text.as_bytes(), Format::Mermaid).unwrap().arrangement.options.direction,
        Direction::Left
    );
    let page = read(text, Format::Mermaid);
    assert_eq!(
        outline(&page),
        "a=Start a>b= b=Is it (so)? b>c=yes b>e=no b>my-id=yes c>e= e=Data my-id=my-id s/c=one\ntwo s=Sub graph"
    );
    assert_eq!(
        [page.cell("e").style.get("shape"), page.cell("e").style.get("fillColor")],
        [Some("cylinder3"), Some("#f00")]
    );
}

#[test]
fn refusals_name_the_line() {
    let deep = format!("digraph {}", "{".repeat(10_000));
    for (text, format, message) in [
        ("digraph {\n a -> ;\n}", Format::Dot, "line 2: \";\" is not expected here"),
        ("digraph {\n\n a [label=\"x]\n}", Format::Dot, "line 3: \"\"\" is never closed"),
        ("digraph {\n a [pos=\"1,x\"]\n}", Format::Dot, "line 2: \"x\" is not a number"),
        (&deep, Format::Dot, "line 1: groups are nested more than 48 deep"),
        ("<graphml>\n<graph>\n<node/></graph></graphml>", Format::GraphMl, "line 3: \"id\" is missing"),
        ("<gxl>\n<graph>", Format::Gxl, "line 2: \"<graph>\" is never closed"),
        ("<gxl/>", Format::GraphMl, "line 1: this is not a GraphML file"),
        ("sequenceDiagram", Format::Mermaid, "line 1: this is not a Mermaid flowchart file"),
        ("graph TD\n a --> b\n b[oops\n", Format::Mermaid, "line 3: \"[\" is never closed"),
    ] {
        assert_eq!(refusal(text, format), message);
    }
}

#[test]
fn damaged_files_are_read_or_refused_with_a_line_that_they_have() {
    let (page, mut random) = (read(DOT, Format::Dot), fastrand::Rng::with_seed(1));
    let mermaid = "graph LR\nsubgraph é[x]\na@{shape: cyl, label: \"q\"} -- é --> b((c)) & d\nend\nb <-.->|z| é\nstyle a fill:red";
    for &format in Format::ALL {
        let sample = exchange::write(&page.0, format).unwrap_or(mermaid.to_owned()).into_bytes();
        for _ in 0..400 {
            let mut bytes = sample.clone();
            for _ in 0..3 {
                let (at, from) = (random.usize(..bytes.len()), random.usize(..sample.len()));
                bytes.splice(
                    at..bytes.len().min(at + random.usize(..4)),
                    sample[from..].iter().take(random.usize(..6)).copied(),
                );
            }
            if let Err(error) = exchange::read(&bytes, format) {
                assert!(error.line <= bytes.split(|&byte| byte == b'\n').count());
            }
        }
    }
}
