//! What the options and the exit status promise.

use std::fs;

use crate::harness::*;

fn two_patches() -> Diagram {
    Diagram::new(&[patch("a", "#ff0000", [-40, 10, 20, 20]), patch("b", "#0000ff", [40, 30, 20, 20])])
}

fn two_pages() -> Diagram {
    Diagram::with_pages("", &[&patch("a", "#ff0000", [0, 0, 20, 20]), &patch("a", "#0000ff", [0, 0, 20, 20])])
}

#[track_caller]
fn expect_failure(diagram: &Diagram, arguments: &str, status: i32, words: &str) {
    let output = diagram.cli(&format!("export {arguments}"));
    let message = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.code() == Some(status) && message.contains(words), "{arguments}: {message}");
}

#[test]
fn border_and_scale_surround_the_content() {
    for picture in two_patches().rasters("--border 5 --scale 2") {
        assert_eq!(picture.pixels.dimensions(), (220, 100));
        picture.expect(8, 12, WHITE);
        picture.expect(12, 12, RED);
        picture.expect(208, 88, BLUE);
    }
}

#[test]
fn a_small_scale_keeps_the_outermost_lines() {
    for picture in Diagram::new(&[vertex("a", "", "strokeWidth=10", [0, 0, 400, 400])]).rasters("--scale 0.1")
    {
        assert!(picture.count(BLACK) >= 4 * 39, "{}", picture.name);
    }
}

#[test]
fn absurd_geometry_never_crashes_an_export() {
    let styles = [
        "dashed=1;dashPattern=0.001 0.001",
        "gradientColor=red;rotation=33",
        "strokeWidth=1e30",
        "fontSize=1e30",
    ];
    let mut cells: Vec<_> =
        styles.iter().map(|style| vertex(style, "A", style, [0, 0, i32::MAX, 50])).collect();
    cells.push(vertex(
        "flat",
        "B",
        "gradientColor=red;gradientDirection=radial;overflow=hidden;html=1",
        [5, 5, 0, 0],
    ));
    cells.push(linked("far", "C", "https://example.org", 77).replace("77", "9e11"));
    let diagram = Diagram::new(&cells);
    for format in ["png", "svg", "pdf", "html"] {
        diagram.export(&format!("-o part.{format} --backend cpu --region 0,0,50,50"));
        let whole = diagram.cli(&format!("export in.drawio -o whole.{format} --backend cpu"));
        assert!(matches!(whole.status.code(), Some(0 | 1)), "{}", String::from_utf8_lossy(&whole.stderr));
    }
}

#[test]
fn vast_shapes_are_drawn_where_they_cross_the_picture() {
    let diagram = Diagram::new(&[
        vertex("a", "", "rhombus;fillColor=#ff0000;strokeColor=none", [50, -399_950, 800_000, 800_000]),
        vertex(
            "b",
            "",
            "fillColor=none;strokeColor=#0000ff;strokeWidth=20",
            [-900_000, 90, 2_000_000, 2_000_000],
        ),
    ]);
    diagram.export("-o out.png --backend cpu --region 0,0,200,100");
    let picture = diagram.picture("out.png");
    for (x, y, color) in [(5, 5, WHITE), (190, 50, RED), (5, 90, BLUE)] {
        picture.expect(x, y, color);
    }
}

#[test]
fn a_selection_is_cropped_and_alone() {
    let cells = [patch("a", "#ff0000", [0, 0, 90, 90]), patch("b", "#0000ff", [40, 30, 20, 10])];
    for picture in Diagram::new(&cells).rasters("--cells b --border 4") {
        assert_eq!((picture.pixels.dimensions(), picture.count(RED)), ((28, 18), 0));
        picture.expect(14, 9, BLUE);
    }
}

#[test]
fn a_transparent_picture_has_straight_alpha() {
    let diagram =
        Diagram::new(&[vertex("a", "", "fillColor=#ff0000;strokeColor=none;opacity=50", [0, 0, 20, 20])]);
    for picture in diagram.rasters("--transparent --border 5") {
        assert_eq!(picture.pixels.get_pixel(1, 1).0[3], 0);
        picture.expect(15, 15, [255, 0, 0, 128]);
    }
    diagram.export("-o out.jpg --transparent --border 10 --backend cpu");
    diagram.picture("out.jpg").expect(1, 1, WHITE);
}

#[test]
fn tiles_and_bands_join_without_a_seam() {
    for (width, height) in [(17_000, 8), (8, 9_000)] {
        let diagram = Diagram::new(&[
            patch("a", "#ff0000", [-5, -5, width + 10, height + 10]),
            patch("b", "#0000ff", [width - 8, height - 8, 20, 20]),
        ]);
        let region = format!("--region 0,0,{width},{height}");
        diagram.export(&format!("-o out.jpg --backend cpu {region}"));
        for picture in diagram.rasters(&region).into_iter().chain([diagram.picture("out.jpg")]) {
            assert_eq!(picture.pixels.dimensions(), (width as u32, height as u32));
            assert_eq!(picture.count(RED), (width * height - 64) as usize, "{}", picture.name);
            picture.expect(width as u32 - 3, height as u32 - 3, BLUE);
        }
    }
}

#[test]
fn all_pages_go_to_numbered_files() {
    let diagram = two_pages();
    diagram.export("-o out.png --all-pages --backend cpu");
    diagram.picture("out-1.png").expect(10, 10, RED);
    diagram.picture("out-2.png").expect(10, 10, BLUE);
}

#[test]
fn one_bad_file_does_not_stop_the_others() {
    let diagram = two_pages();
    fs::write(diagram.path("bad.drawio"), "no diagram").unwrap();
    fs::copy(diagram.path("in.drawio"), diagram.path("last.xml")).unwrap();
    expect_failure(
        &diagram,
        "in.drawio bad.drawio last.xml -o out --page 2 --backend cpu",
        1,
        "1 of 3 files",
    );
    diagram.picture("out/in.png").expect(10, 10, BLUE);
    diagram.picture("out/last.png").expect(10, 10, BLUE);
}

#[test]
fn no_input_or_earlier_output_is_overwritten() {
    let diagram = two_pages();
    fs::copy(diagram.path("in.drawio"), diagram.path("in.xml")).unwrap();
    expect_failure(&diagram, "in.drawio in.xml -o out --format svg", 1, "earlier output");
    expect_failure(&diagram, "in.xml -o ./in.xml --format svg", 1, "is an input");
    assert_eq!(diagram.text("in.xml"), diagram.text("in.drawio"));
}

#[test]
fn a_refusal_names_its_cause_and_keeps_the_old_file() {
    let diagram = two_patches();
    fs::write(diagram.path("out.png"), "old").unwrap();
    for (arguments, status, words) in [
        ("-o out.png --page 2", 1, "no page 2"),
        ("-o out.png --cells z", 1, "\"z\""),
        ("-o out.png --scale 1e9", 1, "past the limit"),
        ("-o out.drawio.png --cells a", 1, "whole diagram"),
        ("-o nowhere/out.png", 1, "cannot write"),
        ("-o out.png --scale 0", 2, "greater than 0"),
        ("-o out.png --region 0,0,10", 2, "four numbers"),
        ("-o out.doc", 2, "cannot tell the format"),
    ] {
        expect_failure(&diagram, &format!("in.drawio --backend cpu {arguments}"), status, words);
    }
    assert_eq!(diagram.text("out.png"), "old");
    assert_eq!(fs::read_dir(diagram.path("")).unwrap().count(), 2);
}

/// The drivers' own settings hide every adapter.
#[cfg(target_os = "linux")]
#[test]
fn with_no_adapter_auto_draws_and_gpu_refuses() {
    let diagram = two_pages();
    let status = |backend: &str| {
        let arguments = format!("export in.drawio -o {backend}.png --backend {backend}");
        let hidden = ["VK_DRIVER_FILES", "VK_ICD_FILENAMES", "__EGL_VENDOR_LIBRARY_FILENAMES"];
        let mut command = diagram.command(env!("CARGO_BIN_EXE_edgewise-cli"), &arguments);
        command.envs(hidden.map(|name| (name, diagram.path("none.json")))).output().unwrap().status.code()
    };
    assert_eq!((status("auto"), status("gpu")), (Some(0), Some(1)));
    diagram.picture("auto.png").expect(10, 10, RED);
    assert!(!diagram.path("gpu.png").exists());
}
