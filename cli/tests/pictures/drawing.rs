//! One matter each, drawn on the GPU, on the CPU, as SVG and as PDF.

use crate::harness::*;

#[test]
fn text_shows_through_a_translucent_shape() {
    let text =
        vertex("a", "HH", "text;fontSize=60;fontStyle=1;align=center;verticalAlign=middle", [0, 0, 100, 100]);
    let veil = vertex("b", "", "fillColor=#ff0000;strokeColor=none;opacity=50", [0, 0, 100, 100]);
    for picture in Diagram::new(&[text, veil]).every_way() {
        picture.expect(5, 5, [255, 127, 127, 255]);
        assert!(picture.count([128, 0, 0, 255]) > 800, "{}: the text is not tinted", picture.name);
        assert_eq!(picture.count(BLACK), 0, "{}: text lies over the shape", picture.name);
    }
}

#[test]
fn a_later_shape_hides_text() {
    let text = vertex("a", "HH", "fontSize=60;fontStyle=1;strokeColor=none", [0, 0, 100, 100]);
    for picture in Diagram::new(&[text, patch("b", "#ffffff", [50, 0, 50, 100])]).every_way() {
        let (columns, _) = picture.ink();
        assert!(columns.start < 15 && columns.end <= 51, "{}: {columns:?}", picture.name);
    }
}

#[test]
fn a_rotated_label_turns_clockwise() {
    let label = r##"<font color="#ff0000">H</font><font color="#0000ff">HH</font>"##;
    let style = "html=1;fillColor=none;strokeColor=none;fontSize=36;fontStyle=1;rotation=90";
    for picture in Diagram::new(&[vertex("a", label, style, [0, 30, 100, 40])]).every_way() {
        let (columns, rows) = picture.ink();
        assert!(columns.len() < 30 && rows.len() > 68, "{}: {columns:?} by {rows:?}", picture.name);
        // The first letter's first stem lies across the top, and the last one's last across the bottom.
        picture.expect(50, rows.start + 2, RED);
        picture.expect(50, rows.end - 3, BLUE);
    }
}

#[test]
fn a_hidden_overflow_is_clipped() {
    let style = "html=1;overflow=hidden;fillColor=none;strokeColor=none;fontSize=30";
    for picture in Diagram::new(&[vertex("a", "HHHHHHHH", style, [30, 30, 40, 40])]).every_way() {
        let (columns, _) = picture.ink();
        assert!(
            columns.start >= 29 && columns.end <= 72 && columns.len() > 25,
            "{}: {columns:?}",
            picture.name
        );
    }
}

#[test]
fn an_outline_is_one_crisp_pixel() {
    let diagram = Diagram::new(&[vertex("a", "", "", [20, 20, 60, 60])]);
    for picture in diagram.rasters("--region 0,0,100,100") {
        for (x, color) in [(19, WHITE), (20, BLACK), (21, WHITE)] {
            picture.expect(x, 50, color);
        }
    }
}

#[test]
fn a_gradient_runs_from_top_to_bottom() {
    let style = "fillColor=#ff0000;gradientColor=#0000ff;strokeColor=none";
    for picture in Diagram::new(&[vertex("a", "", style, [0, 0, 100, 100])]).every_way() {
        picture.expect(50, 2, RED);
        picture.expect(50, 50, [127, 0, 127, 255]);
        picture.expect(50, 98, BLUE);
    }
}

#[test]
fn dashes_grow_with_the_line() {
    let style = "dashed=1;dashPattern=2 2;strokeWidth=6;fillColor=none";
    for picture in Diagram::new(&[vertex("a", "", style, [10, 10, 80, 80])]).every_way() {
        for (x, color) in [(16, BLACK), (28, WHITE), (40, BLACK), (52, WHITE)] {
            picture.expect(x, 10, color);
        }
    }
}

#[test]
fn a_translucent_outline_blends_with_the_fill() {
    let style = "fillColor=#ff0000;strokeColor=#0000ff;strokeOpacity=50;strokeWidth=20";
    for picture in Diagram::new(&[vertex("a", "", style, [20, 20, 60, 60])]).every_way() {
        picture.expect(15, 50, [127, 127, 255, 255]);
        picture.expect(25, 50, [127, 0, 128, 255]);
    }
}

#[test]
fn an_edge_ends_in_an_arrowhead() {
    let edge = r#"<mxCell id="e" edge="1" parent="1" source="a" target="b" style="endArrow=block;endSize=20">
        <mxGeometry relative="1" as="geometry"/></mxCell>"#;
    let cells =
        [patch("a", "#ffffff", [0, 40, 10, 20]), patch("b", "#ffffff", [90, 40, 10, 20]), edge.into()];
    for picture in Diagram::new(&cells).every_way() {
        picture.expect(72, 45, BLACK);
        picture.expect(28, 45, WHITE);
    }
}

#[test]
fn a_pixel_image_is_stretched_flipped_and_faded() {
    let halves = image::RgbaImage::from_fn(16, 8, |x, _| image::Rgba(if x < 8 { RED } else { BLUE }));
    let mut png = std::io::Cursor::new(Vec::new());
    halves.write_to(&mut png, image::ImageFormat::Png).unwrap();
    for picture in Diagram::new(&[image_cell(png.into_inner(), "flipH=1;opacity=50")]).every_way() {
        picture.expect(20, 15, [127, 127, 255, 255]);
        picture.expect(80, 85, [255, 127, 127, 255]);
    }
}

#[test]
fn a_vector_image_stays_sharp() {
    let svg = r#"<svg xmlns="http://www.w3.org/2000/svg" width="2" height="2"><path d="M0 0H2L0 2z" fill="red"/></svg>"#;
    let diagram = Diagram::new(&[image_cell(svg.into(), "")]);
    for picture in diagram.every_way() {
        picture.expect(47, 47, RED);
        picture.expect(53, 53, WHITE);
    }
    assert!(!diagram.poppler("pdfimages", "-list out.pdf").contains("image"));
}

#[test]
fn the_page_has_its_own_colour() {
    for picture in Diagram::with_pages(r##"background="#0000ff""##, &[""]).every_way() {
        assert_eq!(picture.count(BLUE), 100 * 100, "{}", picture.name);
    }
}
