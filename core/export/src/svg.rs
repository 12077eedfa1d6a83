//! SVG with real text, which any viewer and vector editor can read.

mod attributes;
mod picture;

use std::fmt::{self, Write as _};
use std::io::Write;
use std::sync::Arc;

use edgewise_display::text::GlyphRun;
use edgewise_display::{Color, Image, Paint};
use kurbo::{Affine, BezPath, Cap, Join, Rect};
use rustc_hash::FxHashSet;

use crate::canvas::{Canvas, Pen, dashes, stretch, unit_circle_to};
use crate::links::Target;
use crate::markup::{Escaped, Number};
use crate::{ExportError, Page};
use attributes::{Ink, Matrix, PathData};

/// Writes a page as SVG. It holds no script and no `foreignObject`, and loads nothing.
pub fn write_svg(page: &Page, out: &mut dyn Write) -> Result<(), ExportError> {
    let size = page.size()?;
    let (width, height) = (Number(size.width), Number(size.height));
    writeln!(
        out,
        r#"<?xml version="1.0" encoding="UTF-8"?>
<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="{width}" height="{height}" viewBox="0 0 {width} {height}" xml:space="preserve" text-rendering="geometricPrecision">"#
    )?;
    if !page.name.is_empty() {
        writeln!(out, "<title>{}</title>", Escaped(page.name))?;
    }
    if page.background.a > 0 {
        writeln!(out, r#"<rect width="{width}" height="{height}"{}/>"#, Ink("fill", page.background))?;
    }
    let mut svg = Svg::default();
    for id in page.items() {
        let item = page.list.item(id);
        let link = address(item.link.as_deref());
        svg.item(&item, page.transform());
        match link {
            _ if svg.markup.is_empty() => {}
            Some(link) => {
                writeln!(out, "<a xlink:href=\"{link}\" pointer-events=\"all\">\n{}</a>", svg.markup)?
            }
            None => writeln!(out, "<g>\n{}</g>", svg.markup)?,
        }
        svg.markup.clear();
    }
    Ok(writeln!(out, "</svg>")?)
}

fn address(link: Option<&str>) -> Option<Escaped<'_>> {
    match Target::parse(link?)? {
        Target::Address(address) => Some(Escaped(address)),
        Target::Page(_) => None,
    }
}

#[derive(Default)]
struct Svg {
    /// The current item's elements.
    markup: String,
    last_id: u32,
    defined_images: FxHashSet<u64>,
}

impl Svg {
    /// Lets `write!` append with no result to handle, since a string cannot fail.
    fn write_fmt(&mut self, arguments: fmt::Arguments) {
        self.markup.write_fmt(arguments).expect("writing to a string succeeds");
    }

    fn next_id(&mut self) -> u32 {
        self.last_id += 1;
        self.last_id
    }

    /// Defines the paint if it needs that, and returns its attributes.
    fn fill_attributes(&mut self, paint: Option<Paint>) -> String {
        let (element, geometry, colors) = match paint {
            None => return r#" fill="none""#.into(),
            Some(Paint::Solid(color)) => return Ink("fill", color).to_string(),
            Some(Paint::Linear { from, to, colors }) => {
                let [x1, y1, x2, y2] = [from.x, from.y, to.x, to.y].map(Number);
                ("linearGradient", format!(r#" x1="{x1}" y1="{y1}" x2="{x2}" y2="{y2}""#), colors)
            }
            Some(Paint::Radial { bounds, colors }) => {
                let matrix = Matrix("gradientTransform", unit_circle_to(bounds));
                ("radialGradient", format!(r#" cx="0" cy="0" r="1"{matrix}"#), colors)
            }
        };
        let id = self.next_id();
        write!(self, r#"<{element} id="paint{id}" gradientUnits="userSpaceOnUse"{geometry}>"#);
        for (offset, color) in colors.into_iter().enumerate() {
            write!(self, r#"<stop offset="{offset}"{}/>"#, Ink("stop-color", color));
        }
        writeln!(self, "</{element}>");
        format!(r#" fill="url(#paint{id})""#)
    }

    fn stroke_attributes(&mut self, (stroke, color): &Pen) {
        write!(self, r#"{} stroke-width="{}""#, Ink("stroke", *color), Number(stroke.width));
        match stroke.join {
            Join::Miter => write!(self, r#" stroke-miterlimit="{}""#, Number(stroke.miter_limit.max(1.0))),
            Join::Round => write!(self, r#" stroke-linejoin="round""#),
            Join::Bevel => write!(self, r#" stroke-linejoin="bevel""#),
        }
        match stroke.start_cap {
            Cap::Butt => {}
            Cap::Round => write!(self, r#" stroke-linecap="round""#),
            Cap::Square => write!(self, r#" stroke-linecap="square""#),
        }
        if let Some(dashes) = dashes(stroke) {
            let lengths: Vec<_> =
                dashes.into_iter().map(|length| Number(length.into()).to_string()).collect();
            write!(self, r#" stroke-dasharray="{}""#, lengths.join(" "));
            if stroke.dash_offset != 0.0 {
                write!(self, r#" stroke-dashoffset="{}""#, Number(stroke.dash_offset));
            }
        }
    }

    /// The characters of a run, placed anew wherever the layout left a gap, as in justified text.
    fn characters(&mut self, run: &GlyphRun) {
        let mut written = 0;
        for pair in run.glyphs.windows(2) {
            let start = usize::from(pair[1].cluster);
            if (pair[1].x - pair[0].x - pair[0].advance).abs() > 0.05
                && pair[0].advance * pair[1].advance > 0.0
                && let Some(before) = run.text.get(written..start).filter(|text| !text.is_empty())
            {
                let close = if written > 0 { "</tspan>" } else { "" };
                write!(self, r#"{}{close}<tspan x="{}">"#, Escaped(before), Number(pair[1].x.into()));
                written = start;
            }
        }
        write!(self, "{}{}", Escaped(&run.text[written..]), if written > 0 { "</tspan>" } else { "" });
    }
}

impl Canvas for Svg {
    fn path(&mut self, path: &BezPath, transform: Affine, fill: Option<Paint>, stroke: Option<&Pen>) {
        let fill = self.fill_attributes(fill);
        write!(self, r#"<path d="{}"{}{fill}"#, PathData(path), Matrix("transform", transform));
        if let Some(stroke) = stroke {
            self.stroke_attributes(stroke);
        }
        writeln!(self, "/>");
    }

    fn image(&mut self, image: &Arc<Image>, rect: Rect, transform: Affine, opacity: f64) {
        let (id, size) = (image.identity(), image.size());
        if self.defined_images.insert(id) {
            writeln!(self, r#"<defs><g id="image{id:x}">{}</g></defs>"#, picture::element(image));
        }
        write!(
            self,
            r##"<use xlink:href="#image{id:x}"{}"##,
            Matrix("transform", transform * stretch(size, rect))
        );
        if opacity < 1.0 {
            write!(self, r#" opacity="{}""#, Number(opacity));
        }
        writeln!(self, "/>");
    }

    fn text(&mut self, run: &GlyphRun, transform: Affine) {
        let Some(first) = run.glyphs.first() else { return };
        // Few viewers draw colour fonts, so emoji are pictures under unseen text.
        let pictured = run.glyphs.iter().any(|glyph| run.font.bitmap(glyph.id).is_some());
        self.color_glyphs(run, transform);
        let color = if pictured { Color::TRANSPARENT } else { run.color };
        let link = address(run.link.as_deref());
        if let Some(link) = &link {
            write!(self, r#"<a xlink:href="{link}">"#);
        }
        // Viewers disagree on where right-to-left text starts, but not on where its middle is.
        if run.right_to_left {
            write!(
                self,
                r#"<text x="{}" text-anchor="middle" direction="rtl""#,
                Number(run.bounds().center().x)
            );
        } else {
            write!(self, r#"<text x="{}""#, Number(first.x.into()));
        }
        let baseline = run.glyphs.iter().find(|glyph| glyph.advance > 0.0).unwrap_or(first).y;
        write!(self, r#" y="{}"{}"#, Number(baseline.into()), Matrix("transform", transform));
        write!(
            self,
            r#" font-family="{}" font-size="{}""#,
            Escaped(&run.font.css_family()),
            Number(run.size.into())
        );
        for (name, spacing) in [("letter", run.letter_spacing), ("word", run.word_spacing)] {
            if spacing != 0.0 {
                write!(self, r#" {name}-spacing="{}""#, Number(spacing.into()));
            }
        }
        let weight = if run.font.is_bold() { r#" font-weight="bold""# } else { "" };
        let slant = if run.font.is_italic() { r#" font-style="italic""# } else { "" };
        write!(self, "{weight}{slant}{}>", Ink("fill", color));
        if run.right_to_left {
            write!(self, "{}", Escaped(&run.text));
        } else {
            self.characters(run);
        }
        writeln!(self, "</text>{}", if link.is_some() { "</a>" } else { "" });
    }

    fn begin_clip(&mut self, rect: Rect, transform: Affine) {
        let id = self.next_id();
        let [x, y, width, height] = [rect.x0, rect.y0, rect.width(), rect.height()].map(Number);
        write!(self, r#"<clipPath id="clip{id}"><rect x="{x}" y="{y}" width="{width}" height="{height}""#);
        writeln!(self, r#"{}/></clipPath><g clip-path="url(#clip{id})">"#, Matrix("transform", transform));
    }

    fn end_clip(&mut self) {
        writeln!(self, "</g>");
    }
}
