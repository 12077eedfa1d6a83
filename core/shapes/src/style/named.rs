//! What the format's default and named styles mean.

pub(super) const VERTEX: &str = "shape=label;perimeter=rectanglePerimeter;fillColor=default;fontSize=12";
pub(super) const EDGE: &str =
    "shape=connector;endArrow=classic;rounded=1;labelBackgroundColor=default;fontSize=11";
/// What vertices and edges have in common.
pub(super) const CELL: &str =
    "strokeColor=default;fontColor=default;fontFamily=Helvetica;align=center;verticalAlign=middle";

const UNPAINTED: &str = "fillColor=none;gradientColor=none;strokeColor=none;verticalAlign=top";
const CAPTIONED: &str = "verticalLabelPosition=bottom;verticalAlign=top;labelBackgroundColor=default";

/// Name, fill, gradient and stroke. `plain-NAME` is these alone, and `NAME` adds `fancy`.
const PALETTE: [[&str; 4]; 9] = [
    ["blue", "#DAE8FC", "#7EA6E0", "#6C8EBF"],
    ["gray", "#F5F5F5", "#B3B3B3", "#666666"],
    ["green", "#D5E8D4", "#97D077", "#82B366"],
    ["orange", "#FFCD28", "#FFA500", "#D79B00"],
    ["pink", "#E6D0DE", "#B5739D", "#996185"],
    ["purple", "#E1D5E7", "#8C6C9C", "#9673A6"],
    ["red", "#F8CECC", "#EA6B66", "#B85450"],
    ["turquoise", "#D5E8D4", "#67AB9F", "#6A9153"],
    ["yellow", "#FFF2CC", "#FFD966", "#D6B656"],
];

/// The keys and values of a list such as `a=1;b=2`.
pub(super) fn pairs(list: &'static str) -> impl Iterator<Item = (&'static str, &'static str)> {
    list.split(';').filter_map(|pair| pair.split_once('='))
}

/// What a name stands for. An unknown name stands for nothing.
pub(super) fn expand(name: &str) -> Vec<(&'static str, &'static str)> {
    let lists: &[&str] = match name {
        "defaultVertex" => &[CELL, VERTEX],
        "defaultEdge" => &[CELL, EDGE],
        "text" => &[UNPAINTED, "align=left"],
        "edgeLabel" => &[UNPAINTED, "align=left;fontSize=11;labelBackgroundColor=default"],
        "group" => &[UNPAINTED, "pointerEvents=0"],
        "label" => &[
            "rounded=1;imageWidth=42;imageHeight=42",
            "fontStyle=1;align=left;verticalAlign=middle;spacing=2;spacingLeft=52",
        ],
        "icon" => &[
            CAPTIONED,
            "rounded=1;imageWidth=48;imageHeight=48;imageAlign=center",
            "fontStyle=0;align=center;spacing=0;spacingLeft=0;spacingTop=6",
        ],
        "image" => &[CAPTIONED, "shape=image"],
        "roundImage" => &[CAPTIONED, "shape=image;perimeter=ellipsePerimeter"],
        "rhombusImage" => &[CAPTIONED, "shape=image;perimeter=rhombusPerimeter"],
        "swimlane" => &["shape=swimlane;startSize=23;fontStyle=1;fontSize=12"],
        "ellipse" => &["shape=ellipse;perimeter=ellipsePerimeter"],
        "rhombus" => &["shape=rhombus;perimeter=rhombusPerimeter"],
        "triangle" => &["shape=triangle;perimeter=trianglePerimeter"],
        "line" => &["shape=line;strokeWidth=4;verticalAlign=top;spacingTop=8;labelBackgroundColor=default"],
        "arrow" => &["shape=arrow;fillColor=default;edgeStyle=none"],
        "fancy" => &["glass=1;shadow=1"],
        _ => return colored(name),
    };
    lists.iter().copied().flat_map(pairs).collect()
}

fn colored(name: &str) -> Vec<(&'static str, &'static str)> {
    let plain = name.strip_prefix("plain-");
    let Some([_, colors @ ..]) = PALETTE.into_iter().find(|row| row[0] == plain.unwrap_or(name)) else {
        return Vec::new();
    };
    let mut entries = if plain.is_some() { Vec::new() } else { expand("fancy") };
    entries.extend(["fillColor", "gradientColor", "strokeColor"].into_iter().zip(colors));
    entries
}
