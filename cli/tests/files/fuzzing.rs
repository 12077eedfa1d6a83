//! Pages with random styles, stencils, labels and geometry, through every stage up to the pixels.
//!
//! `EDGEWISE_SEEDS=0..2000` makes a long run, and `EDGEWISE_SAMPLES` names a folder of diagrams whose styles and
//! labels are used too. A page that fails is kept in the build folder.

use std::{collections::BTreeSet, env, fs, process::Stdio, thread, time::Duration};

use edgewise_codec::{Document, pack};
use edgewise_model::{Cell, CellKey, End, Geometry, Model, Point, Style, StyleEntry};
use fastrand::Rng;

use crate::folder::{CLI, Folder};

const KEYS: &str = "rounded arcSize absoluteArcSize size dx dy rotation direction flipH flipV strokeWidth dashed dashPattern fixDash opacity \
    fillColor gradientColor gradientDirection strokeColor shadow glass sketch jiggle fillStyle hachureGap fillWeight fontSize fontStyle fontFamily \
    whiteSpace overflow horizontal align verticalAlign labelPosition verticalLabelPosition labelWidth spacing spacingTop textDirection \
    labelBackgroundColor startSize endSize startArrow endArrow edgeStyle elbow curved jettySize jumpStyle jumpSize entryX entryY exitX exitY \
    exitDx perimeter perimeterSpacing sourcePerimeterSpacing portConstraint points image imageWidth indicatorShape width segment childLayout";
const VALUES: &str = "0 1 1 1 -1 0.5 2 45 360 1e-9 1e6 -1e6 1e308 NaN Infinity none default inherit swimlane #f00 light-dark(#000,#fff) north \
    west left top auto wrap hidden fill arc gap hachure dots classic diamond ERmany orthogonalEdgeStyle elbowEdgeStyle entityRelationEdgeStyle \
    segmentEdgeStyle isometricEdgeStyle ellipsePerimeter [[0,1e9]] data:image/png,AAAA data:image/svg+xml,<svg/> é";
const NUMBERS: [f64; 12] = [0.0, 0.0, 1e-9, 1.0, -30.0, 20.0, 60.0, 60.0, 120.0, 250.0, 1e6, 1e12];
const LABEL_PARTS: &str = "word |名前|שלום |🙂|e\u{301}|\u{202e}|\n|&nbsp;|&#0;|%label%|<br>|<b>|</b>|<sup>|<hr>|<ol start='#'><li>|<pre>|</div>|\
    <table border='#'><tr><td colspan='#' rowspan='#'>|<td width='#%'>|<font size='#'>|<img src='x' width='#'>|<a href='x'>|\
    <div style='font-size:#px;line-height:#;margin:#px'>|<p style='width:#%;padding:#em;border:#px dashed;float:left'>|<span style='letter-spacing:#px'>";
const STENCIL_PARTS: &str = "<rect x='#' y='#' w='#' h='#'/>|<roundrect w='#' h='#' arcsize='#'/>|<ellipse w='#' h='#'/>|<path>|</path>|\
    <path><move x='#' y='#'/><arc rx='#' ry='#' x-axis-rotation='#' x='#' y='#'/><curve x1='#' y2='#' x3='#'/><close/></path>|<fillstroke/>|\
    <stroke/>|<save/>|<restore/>|<strokewidth width='#'/>|<dashed dashed='1'/><dashpattern pattern='# #'/>|<alpha alpha='#'/>|\
    <fontsize size='#'/><text str='Hi' x='#' rotation='#'/>|<include-shape name='self' w='#' h='#'/>|<image src='x' w='#' h='#'/>";

struct Maker {
    rng: Rng,
    styles: Vec<Style>,
    labels: Vec<String>,
}

impl Maker {
    fn new() -> Self {
        let mut styles: BTreeSet<_> =
            edgewise_shapes::Registry::global().names().iter().map(|name| format!("shape={name};")).collect();
        let mut labels = BTreeSet::from([String::new()]);
        for file in
            env::var_os("EDGEWISE_SAMPLES").into_iter().flat_map(|folder| fs::read_dir(folder).unwrap())
        {
            for page in Document::open(file.unwrap().path()).unwrap().document.pages {
                styles.extend(page.model.cells().map(|cell| page.model[cell].style.as_str().to_owned()));
                labels.extend(page.model.cells().map(|cell| page.model[cell].value.label().to_owned()));
            }
        }
        Self {
            rng: Rng::new(),
            styles: styles.into_iter().map(Style::from).collect(),
            labels: labels.into_iter().collect(),
        }
    }

    fn pick(&mut self, list: &'static str, separator: char) -> &'static str {
        self.rng.choice(list.split(separator).collect::<Vec<_>>()).unwrap()
    }

    fn number(&mut self) -> f64 {
        if self.rng.u8(..4) == 0 { self.rng.choice(NUMBERS).unwrap() } else { f64::from(self.rng.u8(..)) }
    }

    fn point(&mut self) -> Point {
        Point::new(self.number(), self.number())
    }

    /// Some of the parts, with a value in place of each `#`.
    fn markup(&mut self, parts: &'static str) -> String {
        let text: String = (0..self.rng.u8(..12)).map(|_| self.pick(parts, '|')).collect();
        let mut value = |piece: &str| match piece.strip_suffix('#').filter(|start| !start.ends_with('&')) {
            Some(start) if self.rng.u8(..4) == 0 => format!("{start}{}", self.pick(VALUES, ' ')),
            Some(start) => format!("{start}{}", self.number()),
            None => piece.into(),
        };
        text.split_inclusive('#').map(&mut value).collect()
    }

    fn style(&mut self) -> Style {
        let mut style = match self.rng.u8(..6) {
            0 => {
                let stencil = format!("<shape name='self' w='{}' h='50'><foreground>{}</foreground></shape>", self.number(), self.markup(STENCIL_PARTS));
                Style::default().with("shape", &format!("stencil({})", pack(&stencil)))
            }
            1 | 2 => Style::new(self.pick("|swimlane;|ellipse;|text;|image;|shape=flexArrow;|shape=link;|edgeStyle=orthogonalEdgeStyle;", '|')),
            _ => self.rng.choice(&self.styles).unwrap().clone(),
        };
        for _ in 0..self.rng.u8(..9) {
            let own_key = match self.rng.choice(style.entries().collect::<Vec<_>>()) {
                Some(StyleEntry::Pair(key, _)) if key != "shape" && self.rng.bool() => Some(key),
                _ => None,
            };
            style = style.with(own_key.unwrap_or_else(|| self.pick(KEYS, ' ')), self.pick(VALUES, ' '));
        }
        style.with("html", if self.rng.u8(..4) == 0 { "0" } else { "1" })
    }

    fn cell(&mut self, is_edge: bool) -> Cell {
        let sample = self.rng.choice(&self.labels).unwrap();
        let label = sample[..sample.floor_char_boundary(self.rng.usize(..=sample.len()))].to_owned()
            + &self.markup(LABEL_PARTS);
        let mut geometry = Geometry::new(self.number(), self.number(), self.number(), self.number());
        geometry.relative = self.rng.u8(..8) == 0;
        if !is_edge {
            return Cell::vertex(label, geometry).with_style(self.style());
        }
        let mut edge = Cell::edge(label).with_style(self.style());
        let geometry = edge.geometry.as_mut().unwrap();
        geometry.set_points((0..self.rng.u8(..4)).map(|_| self.point()).collect());
        End::BOTH.into_iter().for_each(|end| geometry.set_terminal_point(end, Some(self.point())));
        edge
    }

    fn page(&mut self, seed: u64) -> Vec<u8> {
        self.rng.seed(seed);
        let mut document = Document::new();
        let model: &mut Model = &mut document.pages[0].model;
        let layer = model.default_layer().unwrap();
        let mut cells: Vec<CellKey> = Vec::new();
        for number in 0..30 {
            let [parent, source, target] =
                [6, 1, 1].map(|odds| self.rng.choice(&cells).copied().filter(|_| self.rng.u8(..odds) == 0));
            let (parent, cell) = (parent.unwrap_or(layer), self.cell(number % 3 == 2));
            cells.extend(if cell.is_edge() {
                model.add_edge(parent, cell, source, target)
            } else {
                model.add(parent, cell)
            });
        }
        document.to_bytes().unwrap()
    }
}

/// What went wrong, if the command neither succeeded nor refused its input.
fn fault(folder: &Folder, arguments: &str) -> Option<String> {
    // Only so that a hang ends the run; no machine should come near it.
    const PATIENCE: Duration = Duration::from_secs(120);
    const STEP: Duration = Duration::from_millis(10);
    let errors = fs::File::create(folder.path("errors")).unwrap();
    let mut child =
        folder.command(CLI).args(arguments.split(' ')).stdout(Stdio::null()).stderr(errors).spawn().unwrap();
    let mut waited = Duration::ZERO;
    while child.try_wait().unwrap().is_none() && waited < PATIENCE {
        thread::sleep(STEP);
        waited += STEP;
    }
    child.kill().unwrap();
    let (status, errors) = (child.wait().unwrap(), folder.read("errors"));
    let panic = errors.find("panicked at").map(|at| &errors[at..]);
    (panic.is_some() || !matches!(status.code(), Some(0 | 1)))
        .then(|| format!("{arguments}: {status}: {}", panic.unwrap_or_default()))
}

#[test]
fn no_style_stencil_or_label_crashes_or_hangs() {
    let seeds = env::var("EDGEWISE_SEEDS").unwrap_or("0..4".into());
    let (first, end) = seeds.split_once("..").unwrap_or(("0", &seeds));
    let (mut maker, folder) = (Maker::new(), Folder::with(&[]));
    let mut faults = 0;
    for seed in first.parse().unwrap()..end.parse().unwrap() {
        fs::write(folder.path("in.drawio"), maker.page(seed)).unwrap();
        let output =
            ["out.svg", "out.png --backend cpu", "out.pdf", "out.png --backend auto"][seed as usize % 4];
        if let Some(fault) = fault(&folder, &format!("export in.drawio --region=0,0,300,300 -o {output}")) {
            let kept = format!("{}/fuzz-{seed}.drawio", env!("CARGO_TARGET_TMPDIR"));
            fs::copy(folder.path("in.drawio"), &kept).unwrap();
            eprintln!("{kept}: {fault}");
            faults += 1;
        }
    }
    assert_eq!(faults, 0);
}
