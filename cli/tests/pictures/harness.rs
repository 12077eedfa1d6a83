//! Builds small diagrams, exports them and looks at the pixels.

use std::fs;
use std::ops::Range;
use std::path::PathBuf;
use std::process::{Command, Output};

use image::RgbaImage;
use tempfile::TempDir;

pub(crate) const WHITE: [u8; 4] = [255, 255, 255, 255];
pub(crate) const BLACK: [u8; 4] = [0, 0, 0, 255];
pub(crate) const RED: [u8; 4] = [255, 0, 0, 255];
pub(crate) const BLUE: [u8; 4] = [0, 0, 255, 255];

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('"', "&quot;")
}

pub(crate) fn vertex(id: &str, label: &str, style: &str, [x, y, width, height]: [i32; 4]) -> String {
    format!(
        r#"<mxCell id="{id}" value="{}" style="{style}" vertex="1" parent="1">
        <mxGeometry x="{x}" y="{y}" width="{width}" height="{height}" as="geometry"/></mxCell>"#,
        escaped(label)
    )
}

/// A box of one colour, with no outline.
pub(crate) fn patch(id: &str, color: &str, bounds: [i32; 4]) -> String {
    vertex(id, "", &format!("fillColor={color};strokeColor=none"), bounds)
}

pub(crate) fn linked(id: &str, label: &str, link: &str, x: i32) -> String {
    format!(
        r#"<UserObject id="{id}" label="{label}" link="{}"><mxCell style="strokeColor=none" vertex="1" parent="1">
        <mxGeometry x="{x}" width="100" height="40" as="geometry"/></mxCell></UserObject>"#,
        escaped(link)
    )
}

pub(crate) fn image_cell(bytes: Vec<u8>, style: &str) -> String {
    let uri = edgewise_display::Image::from_bytes(bytes).unwrap().to_data_uri().replace(";base64", "");
    vertex("a", "", &format!("shape=image;imageAspect=0;{style};image={uri}"), [10, 10, 80, 80])
}

/// A folder with `in.drawio` in it.
pub(crate) struct Diagram(TempDir);

impl Diagram {
    pub(crate) fn new(cells: &[String]) -> Self {
        Self::with_pages("", &[&cells.concat()])
    }

    /// Page N has the id `pN` and the name `Page N`.
    pub(crate) fn with_pages(model_attributes: &str, pages: &[&str]) -> Self {
        let page = |(number, cells)| {
            format!(
                r#"<diagram id="p{number}" name="Page {number}"><mxGraphModel {model_attributes}><root>
                <mxCell id="0"/><mxCell id="1" parent="0"/>{cells}</root></mxGraphModel></diagram>"#
            )
        };
        let diagram = Self(TempDir::new().unwrap());
        let pages: String = (1..).zip(pages).map(page).collect();
        fs::write(diagram.path("in.drawio"), format!("<mxfile>{pages}</mxfile>")).unwrap();
        diagram
    }

    pub(crate) fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub(crate) fn command(&self, program: &str, arguments: &str) -> Command {
        let mut command = Command::new(program);
        command.args(arguments.split_whitespace()).current_dir(self.0.path());
        command
    }

    pub(crate) fn cli(&self, arguments: &str) -> Output {
        self.command(env!("CARGO_BIN_EXE_edgewise-cli"), arguments).output().unwrap()
    }

    pub(crate) fn export(&self, arguments: &str) {
        let output = self.cli(&format!("export in.drawio {arguments}"));
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    }

    /// Runs one of poppler's programs, and returns what it prints.
    pub(crate) fn poppler(&self, program: &str, arguments: &str) -> String {
        let output = self.command(program, arguments).output().expect("these tests need poppler-utils");
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
        String::from_utf8(output.stdout).unwrap()
    }

    pub(crate) fn text(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    pub(crate) fn picture(&self, name: &str) -> Picture {
        Picture { name: name.into(), pixels: image::open(self.path(name)).unwrap().into_rgba8() }
    }

    /// The pictures of both backends.
    pub(crate) fn rasters(&self, arguments: &str) -> [Picture; 2] {
        ["gpu", "cpu"].map(|backend| {
            self.export(&format!("-o {backend}.png --backend {backend} {arguments}"));
            self.picture(&format!("{backend}.png"))
        })
    }

    /// The square from 0 to 100, by both backends, and as SVG and PDF drawn by other programs.
    pub(crate) fn every_way(&self) -> [Picture; 4] {
        let region = "--region 0,0,100,100";
        let [gpu, cpu] = self.rasters(region);
        self.export(&format!("-o out.svg {region}"));
        let svg =
            edgewise_display::Image::from_bytes(self.text("out.svg")).unwrap().pixels(100, 100).unwrap();
        let svg = Picture { name: "svg".into(), pixels: RgbaImage::from_raw(100, 100, svg.data).unwrap() };
        self.export(&format!("-o out.pdf {region}"));
        self.poppler("pdftoppm", "-png -r 96 -singlefile out.pdf pdf");
        [gpu, cpu, svg, self.picture("pdf.png")]
    }
}

pub(crate) struct Picture {
    pub(crate) name: String,
    pub(crate) pixels: RgbaImage,
}

fn is_near(a: [u8; 4], b: [u8; 4]) -> bool {
    a.iter().zip(b).all(|(a, b)| a.abs_diff(b) <= 12)
}

impl Picture {
    #[track_caller]
    pub(crate) fn expect(&self, x: u32, y: u32, color: [u8; 4]) {
        let found = self.pixels.get_pixel(x, y).0;
        assert!(is_near(found, color), "{}: {found:?} at {x},{y}, not {color:?}", self.name);
    }

    pub(crate) fn count(&self, color: [u8; 4]) -> usize {
        self.pixels.pixels().filter(|pixel| is_near(pixel.0, color)).count()
    }

    /// The columns and the rows that are not all white.
    pub(crate) fn ink(&self) -> (Range<u32>, Range<u32>) {
        let inked = self.pixels.enumerate_pixels().filter(|(.., pixel)| !is_near(pixel.0, WHITE));
        let (xs, ys): (Vec<_>, Vec<_>) = inked.map(|(x, y, _)| (x, y)).unzip();
        let span =
            |all: Vec<u32>| *all.iter().min().expect("something is drawn")..all.iter().max().unwrap() + 1;
        (span(xs), span(ys))
    }
}
