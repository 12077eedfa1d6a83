use std::sync::Arc;

use edgewise_shapes::{Content, Registry, ResolvedStyle, Warning};
use kurbo::Size;

use crate::{RED, SIZE, color_at, figure, with_files};

const PICTURE: &str = "<svg xmlns='http://www.w3.org/2000/svg' width='20' height='10'/>";

fn library(names: &[&str]) -> String {
    let body = r#"<foreground><fillcolor color="red"/><rect w="40" h="20"/><fill/></foreground>"#;
    let shapes: String =
        names.iter().map(|name| format!(r#"<shape name="{name}" w="40" h="20">{body}</shape>"#)).collect();
    format!("<shapes>{shapes}</shapes>")
}

fn is_ours(registry: &Registry, style: &str) -> bool {
    let figure = registry.figure(ResolvedStyle::vertex(&style.into()));
    assert_eq!(figure.warnings(), []);
    color_at(&figure.draw(SIZE, Content::default()), 60.0, 40.0) == Some(RED)
}

#[test]
fn a_users_library_is_listed_and_its_entries_draw() {
    let (registry, _folder) = with_files(&[("stencils/mine/parts.xml", &library(&["Valve 1.5"]))]);
    assert!(registry.libraries().contains(&"mine/parts".to_owned()));
    let shapes = registry.library_shapes("mine/parts");
    assert_eq!(
        (shapes.len(), shapes[0].title.as_str(), shapes[0].size),
        (1, "Valve 1.5", Size::new(40.0, 20.0))
    );
    assert!(is_ours(&registry, &shapes[0].style));
}

#[test]
fn a_stencil_may_have_a_long_name() {
    let name = "port_".repeat(40);
    let (registry, _folder) = with_files(&[("stencils/mine.xml", &library(&[&name]))]);
    assert!(is_ours(&registry, &format!("shape=mxgraph.mine.{name}")));
}

#[test]
fn a_folder_comes_before_the_pack_which_fills_its_gaps() {
    let (registry, _folder) = with_files(&[("stencils/flowchart.xml", &library(&["Newer"]))]);
    assert!(is_ours(&registry, "shape=mxgraph.flowchart.newer"));
    assert!(!is_ours(&registry, "shape=mxgraph.flowchart.decision"));
}

#[test]
fn one_damaged_stencil_does_not_spoil_its_library() {
    let xml = library(&["bad", "good"]).replacen("</foreground>", "</oops>", 1);
    let (registry, _folder) = with_files(&[("stencils/mine.xml", &xml)]);
    assert!(is_ours(&registry, "shape=mxgraph.mine.good"));
    let bad = registry.figure(ResolvedStyle::vertex(&"shape=mxgraph.mine.bad".into()));
    assert!(matches!(bad.warnings()[..], [Warning::DamagedStencil { .. }]));
}

#[test]
fn clip_art_is_listed_and_shared_and_found_under_its_web_address() {
    let (registry, _folder) = with_files(&[("img/lib/mine/Big_Cat.svg", PICTURE)]);
    let shapes = registry.library_shapes("img/mine");
    assert_eq!((shapes[0].title.as_str(), shapes[0].size), ("Big Cat", Size::new(64.0, 32.0)));
    let [first, second] = [0; 2].map(|_| registry.image("img/lib/mine/Big_Cat.svg").unwrap());
    assert!(Arc::ptr_eq(&first, &second));
    assert_eq!(
        registry.image("https://app.diagrams.net/img/lib/mine/Big_Cat.svg").unwrap().size(),
        first.size()
    );
}

#[test]
fn a_diagram_cannot_read_files_outside_the_clip_art() {
    let (registry, folder) = with_files(&[("private.svg", PICTURE), ("img/a.svg", PICTURE)]);
    let absolute = folder.path().join("private.svg").display().to_string();
    for location in ["private.svg", "img/../private.svg", "img/%2e%2e/private.svg", &absolute] {
        assert!(matches!(registry.image(location), Err(Warning::MissingImage { .. })), "{location}");
    }
}

#[test]
fn the_coded_shapes_that_a_palette_offers_draw_without_a_warning() {
    let (registry, mut checked) = (Registry::global(), 0);
    let names = registry.names();
    for key in [
        "arrows2",
        "aws4",
        "basic",
        "c4",
        "dfd",
        "floorplan",
        "infographic",
        "kubernetes",
        "mockup/forms",
        "uml25",
    ] {
        let is_coded = |style: &str| names.iter().any(|name| name == figure_name(style));
        for shape in registry.library_shapes(key).iter().take_while(|shape| is_coded(&shape.style)) {
            let figure = figure(&shape.style);
            assert_eq!(figure.warnings(), [], "{}", shape.style);
            assert!(!figure.draw(shape.size, Content::default()).primitives.is_empty(), "{}", shape.style);
            checked += 1;
        }
    }
    assert!(checked > 100);
}

fn figure_name(style: &str) -> &str {
    style.trim_start_matches("shape=").split(';').next().unwrap()
}
