//! Random edits that reach every kind of dependency between cells.

use edgewise_model::{Cell, CellKey, Element, End, Geometry, Model, Point, Position, Value};
use fastrand::Rng;

const VERTICES: &[&str] = &[
    "",
    "ellipse;shadow=1;strokeWidth=5",
    "rhombus;rotation=30;whiteSpace=wrap;html=1",
    "triangle;direction=north;flipH=1;strokeWidth=3;labelPosition=left;align=right",
    "swimlane;horizontal=0;fillColor=red;childLayout=stackLayout",
    "shape=table;startSize=10",
    "shape=tableRow;strokeColor=inherit;portConstraint=eastwest",
    "text;fontSize=30;rotation=100;verticalLabelPosition=bottom",
    "fillColor=swimlane;strokeColor=inherit;snapToPoint=1;perimeterSpacing=4",
    "group",
];
const EDGES: &[&str] = &[
    "",
    "edgeStyle=orthogonalEdgeStyle;jumpStyle=arc;jumpSize=20;dashed=1",
    "edgeStyle=orthogonalEdgeStyle;exitX=1;exitY=0.5;endArrow=ERzeroToMany;endSize=20;strokeColor=swimlane",
    "edgeStyle=elbowEdgeStyle;jumpStyle=line;shadow=1;startArrow=circlePlus",
    "edgeStyle=segmentEdgeStyle;arcSize=200;strokeWidth=6",
    "edgeStyle=entityRelationEdgeStyle;curved=1;fontSize=24;align=left",
    "edgeStyle=isometricEdgeStyle;shape=flexArrow;startArrow=block;fillColor=blue",
    "sketch=1;jumpStyle=gap",
    "shape=link;width=20;rounded=0;sourcePort=3;targetPort=7",
    "shape=filledEdge;strokeWidth=8;fillColor=red;rounded=0;jumpStyle=sharp",
];

fn point(rng: &mut Rng) -> Point {
    let span = if rng.u8(..8) == 0 { 3000 } else { 400 };
    Point::new(rng.i32(-span..span).into(), rng.i32(-span..span).into())
}

fn geometry(rng: &mut Rng, is_edge: bool) -> Geometry {
    let (corner, width, height) = (point(rng), rng.u8(..).into(), rng.u8(..).into());
    if !is_edge && rng.u8(..4) > 0 {
        return Geometry::new(corner.x, corner.y, width, height);
    }
    let mut geometry = Geometry::relative(rng.f64(), rng.f64(), width, height);
    geometry.set_offset(rng.bool().then_some(corner.to_vec2() / 4.0));
    if is_edge {
        geometry.set_points((0..rng.u8(..3)).map(|_| point(rng)).collect());
        End::BOTH.into_iter().for_each(|end| geometry.set_terminal_point(end, Some(point(rng))));
    }
    geometry
}

fn value(rng: &mut Rng) -> Value {
    match rng.u8(..5) {
        0 => Element::new("object").with("placeholders", "1").with("label", "%zone% %id%").into(),
        1 => Element::new("object").with("zone", &rng.u8(..).to_string()).into(),
        2 => "a label of some length\nin two lines".into(),
        _ => "".into(),
    }
}

fn style(rng: &mut Rng, is_edge: bool) -> &'static str {
    rng.choice(if is_edge { EDGES } else { VERTICES }).unwrap()
}

/// Makes one edit, which the model may refuse.
pub(crate) fn edit(model: &mut Model, rng: &mut Rng) {
    let cells: Vec<CellKey> = model.cells().skip(1).collect();
    let [cell, other] = [(); 2].map(|()| *rng.choice(&cells).unwrap());
    let parent = if rng.bool() { other } else { model.default_layer().unwrap() };
    let (is_edge, is_layer) = (model[cell].is_edge(), model.is_layer(cell));
    let _ = match rng.u8(..20) {
        0..=3 => {
            let vertex = Cell::vertex(value(rng), geometry(rng, false)).with_style(style(rng, false));
            model.add(parent, vertex).map(drop)
        }
        4..=7 => {
            let mut edge = Cell::edge(value(rng)).with_style(style(rng, true));
            edge.geometry = Some(geometry(rng, true));
            let [source, target] = [cell, other].map(|end| Some(end).filter(|&end| !model.is_layer(end)));
            model.add_edge(model.default_layer().unwrap(), edge, source, target).map(drop)
        }
        8 if !is_layer => model.remove(cell),
        9 | 10 if !is_layer => model.insert(parent, cell, Position::Index(rng.usize(..4))),
        11 if is_edge => model.set_terminal(cell, End::BOTH[rng.usize(..2)], rng.bool().then_some(other)),
        12 => model.set_id(cell, rng.u8(..9).to_string()),
        choice => {
            match choice {
                13 => model.set_style(cell, style(rng, is_edge)),
                14 => model.set_value(cell, value(rng)),
                15 if !is_layer => model.set_collapsed(cell, !model[cell].collapsed),
                16 if !is_layer || rng.bool() => model.set_visible(cell, !model[cell].visible),
                17 => _ = model.undo(),
                18 => _ = model.redo(),
                _ if is_layer && rng.u8(..4) == 0 => model.clear(),
                _ if !is_layer => model.set_geometry(cell, geometry(rng, is_edge)),
                _ => {}
            }
            Ok(())
        }
    };
}
