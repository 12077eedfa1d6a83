//! From stencil XML to steps. Unknown elements are skipped, and a missing number is 0.

use std::borrow::Cow;

use edgewise_display::{Color, text::Align};
use kurbo::{BezPath, Point, Rect, Shape, Size, SvgArc};
use quick_xml::{
    Reader, XmlVersion,
    events::{BytesStart, Event},
};
use smallvec::SmallVec;

use super::{Ink, Outline, Setting, Stencil, Step};
use crate::{
    ConnectionPoint,
    outline::{append_arc, ellipse, rect},
    style::parse_number,
};

const MOST_ELEMENTS: usize = 150_000;

struct Element<'a> {
    name: &'a str,
    attributes: SmallVec<[(&'a str, Cow<'a, str>); 8]>,
}

impl<'a> Element<'a> {
    fn new(tag: &'a BytesStart) -> Self {
        let mut attributes = tag.attributes();
        let attributes = attributes.with_checks(false).map_while(Result::ok).map(|attribute| {
            let value = attribute.normalized_value(XmlVersion::Implicit1_0);
            (attribute.key.0, value.unwrap_or(attribute.value))
        });
        Self { name: tag.name().0, attributes: attributes.collect() }
    }

    fn get(&self, key: &str) -> Option<&str> {
        self.attributes.iter().find(|attribute| attribute.0 == key).map(|attribute| &*attribute.1)
    }

    fn text(&self, key: &str) -> String {
        self.get(key).unwrap_or_default().into()
    }

    fn number(&self, key: &str) -> f64 {
        self.get(key).and_then(parse_number).unwrap_or(0.0)
    }

    fn flag(&self, key: &str) -> bool {
        self.number(key) != 0.0
    }

    fn point(&self, x: &str, y: &str) -> Point {
        Point::new(self.number(x), self.number(y))
    }

    fn area(&self) -> Rect {
        Rect::from_origin_size(self.point("x", "y"), (self.number("w").max(0.0), self.number("h").max(0.0)))
    }

    fn stencil_size(&self) -> Size {
        let side = |key| Some(self.number(key)).filter(|side| *side > 1e-6).unwrap_or(100.0);
        Size::new(side("w"), side("h"))
    }

    fn align(&self, key: &str) -> Align {
        match self.get(key) {
            Some("center" | "middle") => Align::Center,
            Some("right" | "bottom") => Align::End,
            _ => Align::Start,
        }
    }

    fn ink(&self) -> Ink {
        let default = self.get("default").and_then(Color::parse);
        match self.get("color").unwrap_or("none") {
            "none" => Ink::Fixed(None),
            own @ ("fill" | "stroke" | "font") => Ink::Styled(format!("{own}Color"), None),
            text => Color::parse(text)
                .map_or_else(|| Ink::Styled(text.into(), default), |color| Ink::Fixed(Some(color))),
        }
    }

    /// Adds itself to a path, if it is a part of one.
    fn extend(&self, path: &mut BezPath) {
        let to = self.point("x", "y");
        match (self.name, path.current_position()) {
            ("move", _) => path.move_to(to),
            ("line", Some(_)) => path.line_to(to),
            ("quad", Some(_)) => path.quad_to(self.point("x1", "y1"), self.point("x2", "y2")),
            ("curve", Some(_)) => {
                path.curve_to(self.point("x1", "y1"), self.point("x2", "y2"), self.point("x3", "y3"))
            }
            ("arc", Some(from)) => {
                let (radii, x_rotation) =
                    (self.point("rx", "ry").to_vec2(), self.number("x-axis-rotation").to_radians());
                let (large_arc, sweep) = (self.flag("large-arc-flag"), self.flag("sweep-flag"));
                append_arc(path, SvgArc { from, to, radii, x_rotation, large_arc, sweep });
            }
            ("close", Some(_)) => path.close_path(),
            _ => {}
        }
    }

    fn step(&self) -> Option<Step> {
        let area = self.area();
        let boxed = |outline: fn(f64, f64, f64, f64) -> BezPath| {
            Step::Outline(Outline::Path(outline(area.x0, area.y0, area.width(), area.height())))
        };
        Some(match self.name {
            "path" if self.flag("rounded") => {
                Step::Outline(Outline::Rounded(BezPath::new(), self.number("arcSize")))
            }
            "path" => Step::Outline(Outline::Path(BezPath::new())),
            "rect" => boxed(rect),
            "ellipse" => boxed(ellipse),
            "roundrect" => {
                let percent = if self.flag("arcsize") { self.number("arcsize") } else { 15.0 };
                Step::Outline(Outline::RoundRect(area, percent / 100.0))
            }
            "fill" | "stroke" | "fillstroke" => {
                Step::Paint { fill: self.name != "stroke", stroke: self.name != "fill" }
            }
            "save" => Step::Save,
            "restore" => Step::Restore,
            "text" => Step::Text {
                text: self.text("str"),
                at: area.origin(),
                align: (self.align("align"), self.align("valign")),
                rotation: -self.number("rotation") - if self.flag("vertical") { 90.0 } else { 0.0 },
                turns_with_shape: self.get("align-shape") != Some("0"),
            },
            "image" => Step::Image {
                location: self.text("src"),
                area,
                flips: (self.flag("flipH"), self.flag("flipV")),
            },
            "include-shape" => Step::Include { name: self.text("name"), area },
            _ => Step::Set(self.setting()?),
        })
    }

    fn setting(&self) -> Option<Setting> {
        let alpha = || self.number("alpha").clamp(0.0, 1.0);
        Some(match self.name {
            "fillcolor" => Setting::Fill(self.ink()),
            "strokecolor" => Setting::Stroke(self.ink()),
            "fontcolor" => Setting::FontColor(self.ink()),
            "strokewidth" => {
                Setting::Width { width: self.number("width").max(0.0), scales: !self.flag("fixed") }
            }
            "dashed" => Setting::Dashed(self.flag("dashed")),
            "dashpattern" => Setting::Dashes(self.get("pattern")?.into()),
            "linecap" => Setting::Cap(self.text("cap")),
            "linejoin" => Setting::Join(self.text("join")),
            "miterlimit" => Setting::MiterLimit(self.number("limit").min(10.0)),
            "alpha" => Setting::Opacity(alpha()),
            "fillalpha" => Setting::FillOpacity(alpha()),
            "strokealpha" => Setting::StrokeOpacity(alpha()),
            "fontsize" => Setting::FontSize(self.number("size")),
            "fontstyle" => Setting::FontStyle(self.number("style") as u8),
            "fontfamily" => Setting::FontFamily(self.text("family")),
            _ => return None,
        })
    }
}

/// The name and size in a `<shape>` start tag.
pub(super) fn heading(xml: &str) -> Option<(String, Size)> {
    let (Event::Start(tag) | Event::Empty(tag)) = Reader::from_str(xml).read_event().ok()? else {
        return None;
    };
    let shape = Element::new(&tag);
    Some((shape.get("name")?.into(), shape.stencil_size()))
}

/// Reads the first `<shape>` element.
pub(super) fn stencil(xml: &str) -> Result<Stencil, String> {
    let mut reader = Reader::from_str(xml);
    let mut builder: Option<Builder> = None;
    let mut elements = 0;
    loop {
        let event =
            reader.read_event().map_err(|error| format!("{error}, at byte {}", reader.error_position()))?;
        match (&event, &mut builder) {
            (Event::Start(tag), None) if tag.name().0 == "shape" => {
                builder = Some(Builder::new(&Element::new(tag)))
            }
            (Event::Empty(tag), None) if tag.name().0 == "shape" => {
                return Ok(Builder::new(&Element::new(tag)).finish());
            }
            (Event::Start(tag) | Event::Empty(tag), Some(builder)) => builder.add(&Element::new(tag)),
            (Event::End(tag), Some(_)) if tag.name().0 == "shape" => break,
            (Event::Eof, Some(_)) => return Err("its <shape> element does not end".into()),
            (Event::Eof, None) => break,
            _ => continue,
        }
        elements += 1;
        if elements > MOST_ELEMENTS {
            return Err(format!("it has more than {MOST_ELEMENTS} elements"));
        }
    }
    builder.map(Builder::finish).ok_or_else(|| "it has no <shape> element".into())
}

struct Builder {
    stencil: Stencil,
    /// Painted first, wherever it stands in the file.
    background: Vec<Step>,
    in_background: bool,
}

impl Builder {
    fn new(shape: &Element) -> Self {
        let width = shape.get("strokewidth");
        let stencil = Stencil {
            size: shape.stencil_size(),
            fixed_aspect: shape.get("aspect") == Some("fixed"),
            line_width: (width != Some("inherit"))
                .then(|| width.and_then(parse_number).unwrap_or(1.0).max(0.0)),
            connections: Vec::new(),
            steps: Vec::new(),
            overhang: None,
        };
        Self { stencil, background: Vec::new(), in_background: false }
    }

    fn add(&mut self, element: &Element) {
        let steps = if self.in_background { &mut self.background } else { &mut self.stencil.steps };
        match element.name {
            "background" | "foreground" => self.in_background = element.name == "background",
            "constraint" => self.stencil.connections.push(ConnectionPoint {
                name: element.get("name").map(str::to_owned),
                ..ConnectionPoint::new(element.point("x", "y"), element.flag("perimeter"))
            }),
            "move" | "line" | "quad" | "curve" | "arc" | "close" => {
                // Settings may stand between the parts of a path.
                let current = steps.iter_mut().rev().take(16).find(|step| !matches!(step, Step::Set(_)));
                if let Some(Step::Outline(Outline::Path(path) | Outline::Rounded(path, _))) = current {
                    element.extend(path);
                }
            }
            _ => steps.extend(element.step()),
        }
    }

    fn finish(mut self) -> Stencil {
        self.background.append(&mut self.stencil.steps);
        let overhang = overhang(&self.background, &self.stencil);
        Stencil { steps: self.background, overhang, ..self.stencil }
    }
}

fn overhang(steps: &[Step], stencil: &Stencil) -> Option<f64> {
    let (mut all, mut widest) = (stencil.size.to_rect(), stencil.line_width.unwrap_or(0.0));
    for step in steps {
        match step {
            Step::Outline(Outline::Path(path) | Outline::Rounded(path, _)) => {
                all = all.union(path.bounding_box())
            }
            Step::Outline(Outline::RoundRect(area, _)) | Step::Image { area, .. } => all = all.union(*area),
            Step::Set(Setting::Width { width, scales: true }) => widest = widest.max(*width),
            Step::Set(Setting::Width { .. }) | Step::Text { .. } | Step::Include { .. } => return None,
            _ => {}
        }
    }
    let beyond = (-all.x0).max(-all.y0).max(all.x1 - stencil.size.width).max(all.y1 - stencil.size.height);
    // The longest mitre is ten widths, half of it on each side of its corner.
    Some(beyond + 5.0 * widest)
}
