//! What exported files hold besides their looks: text, links, pages and the diagram itself.

use crate::harness::*;

fn with_links() -> Diagram {
    let first = [
        linked("a", "Web", "https://example.org/?a=1&b=\"2\"", 0),
        linked("b", "Next", "data:page/id,p2", 100),
        linked("c", "Code", "javascript:alert(1)", 200),
        vertex(
            "d",
            r#"<a href="https://example.org/inner">In</a> <a href="javascript:b()">no</a>"#,
            "html=1",
            [0, 50, 99, 40],
        ),
    ];
    Diagram::with_pages("", &[&first.concat(), &vertex("a", "Größe fifty Ωμέγα", "", [0, 0, 200, 40])])
}

#[test]
fn svg_keeps_text_as_escaped_text() {
    let diagram = Diagram::new(&[
        vertex("a", "<script>a & b</script>", "", [0, 0, 200, 40]),
        vertex("b", "<b>Bold words</b>", "html=1;whiteSpace=wrap", [0, 50, 200, 40]),
    ]);
    diagram.export("-o out.svg");
    let svg = diagram.text("out.svg");
    assert!(
        svg.contains(">&lt;script&gt;a &amp; b&lt;/script&gt;</text>") && svg.contains(">Bold words</text>"),
        "{svg}"
    );
    assert!(!svg.contains("<script") && !svg.contains("foreignObject"));
}

#[test]
fn spaced_letters_are_as_wide_in_every_format() {
    let label = r#"<span style="letter-spacing:9px">HH HH</span>"#;
    let [gpu, others @ ..] =
        Diagram::new(&[vertex("a", label, "html=1;strokeColor=none", [0, 0, 100, 100])]).every_way();
    for picture in others {
        assert!(picture.ink().0.len().abs_diff(gpu.ink().0.len()) <= 2, "{}", picture.name);
    }
}

#[test]
fn svg_has_only_safe_links() {
    let diagram = with_links();
    diagram.export("-o out.svg");
    let svg = diagram.text("out.svg");
    assert!(svg.contains(r#"href="https://example.org/?a=1&amp;b=&quot;2&quot;""#), "{svg}");
    assert!(svg.contains(r#"href="https://example.org/inner""#) && !svg.contains("javascript"));
}

#[test]
fn a_picture_brings_only_its_drawing_into_svg() {
    for id in ["plain", "a&amp;&lt;b"] {
        let picture = format!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" width="2" height="2" onload="a()"><script>b()</script>
            <rect id="{id}" width="2" height="2" fill="red"/></svg>"#
        );
        let diagram = Diagram::new(&[image_cell(picture.into(), "")]);
        diagram.every_way().iter().for_each(|picture| picture.expect(50, 50, RED));
        let svg = diagram.text("out.svg");
        assert!(!svg.contains("onload") && !svg.contains("<script"), "{svg}");
        assert_eq!(svg.contains("<image"), id != "plain");
    }
}

#[test]
fn pdf_has_every_page_with_text_and_links() {
    let diagram = with_links();
    diagram.export("-o out.pdf");
    assert!(diagram.poppler("pdftotext", "-f 1 -l 1 out.pdf -").contains("Next"));
    assert_eq!(diagram.poppler("pdftotext", "-f 2 -l 2 out.pdf -").trim(), "Größe fifty Ωμέγα");
    let addresses = diagram.poppler("pdfinfo", "-url out.pdf");
    assert!(
        addresses.contains("https://example.org/?a=1") && addresses.contains("https://example.org/inner")
    );
    assert!(!addresses.contains("javascript"));
    let html = diagram.poppler("pdftohtml", "-xml -stdout -i out.pdf");
    assert!(html.contains(r#"#2">Next</a>"#), "{html}");
}

#[test]
fn a_pdf_of_one_page_drops_links_to_the_others() {
    let diagram = with_links();
    diagram.export("-o out.pdf --page 1");
    let html = diagram.poppler("pdftohtml", "-xml -stdout -i out.pdf");
    assert!(html.matches("<page ").count() == 1 && !html.contains("Next</a>"), "{html}");
}

#[test]
fn an_image_map_has_an_area_for_each_safe_link() {
    let diagram = with_links();
    diagram.export("-o out.html --all-pages --region 0,0,300,100 --scale 2 --backend cpu");
    let html = diagram.text("out.html");
    assert!(html.contains(r##"coords="200,80,400,80,400,0,200,0" href="#page-2" alt="Next""##), "{html}");
    assert_eq!((html.matches("<area").count(), html.matches("<img").count()), (3, 2));
    assert!(html.contains(r#"id="page-2""#) && !html.contains("javascript"));
}

#[test]
fn editable_pictures_open_as_the_same_document() {
    let diagram = with_links();
    let converted = |name: &str| {
        assert!(diagram.cli(&format!("convert {name} -o plain.drawio")).status.success());
        diagram.text("plain.drawio")
    };
    let original = converted("in.drawio");
    assert!(original.contains("Größe"));
    for name in ["out.drawio.png", "out.drawio.svg"] {
        diagram.export(&format!("-o {name} --backend cpu"));
        assert_eq!(converted(name), original, "{name}");
    }
    assert!(diagram.picture("out.drawio.png").count(BLACK) > 0);
    assert!(diagram.text("out.drawio.svg").contains(">Web</text>"));
}
