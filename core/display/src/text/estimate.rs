//! What can be said of a label without shaping it: a box that surely holds it, and how it looks from far away.

use kurbo::{Rect, Vec2};
use smallvec::SmallVec;

use super::{
    Direction, Format, LabelStyle, Overflow, Placement,
    css::{LINE_HEIGHT, Length, declarations},
    label::lay_out,
    shown, vertical,
};

/// A typical letter's width, as a part of the most that [`widest`] allows for it.
const TYPICAL: f64 = 0.62;
const MAX_BARS: usize = 24;

/// A generous box around all that a label paints.
///
/// It comes from one pass over the text, with nothing shaped or allocated. Only vertical writing is laid out to find out,
/// and markup that sets its own sizes, as tables and pictures do, unless the label's box cuts it off.
pub fn outer_bounds(text: &str, style: &LabelStyle, placement: &Placement) -> Rect {
    if style.direction.is_vertical() {
        return lay_out(text, style, placement).bounds;
    }
    let (room_width, room_height) = placement.room();
    let (room_width, room_height) = (f64::from(room_width), f64::from(room_height));
    let is_cut_off = match style.overflow {
        Overflow::Hidden => style.format != Format::Plain || (room_width > 0.0 && room_height > 0.0),
        Overflow::Fill => style.format != Format::Plain,
        Overflow::Width => style.format != Format::Plain && room_height > 0.0,
        Overflow::Visible | Overflow::Block => false,
    };
    let upright = if is_cut_off {
        aligned(style, placement, room_width.abs(), room_height.abs()).inflate(4.0, 4.0)
    } else {
        let Some(rect) = uncut_bounds(text, style, placement) else {
            return lay_out(text, style, placement).bounds;
        };
        rect
    };
    let shadow = style.shadow.map_or(Vec2::ZERO, |shadow| shadow.offset);
    placement.turn().transform_rect_bbox(upright.union(upright + shadow))
}

fn uncut_bounds(text: &str, style: &LabelStyle, placement: &Placement) -> Option<Rect> {
    let mut paragraphs = SmallVec::<[Paragraph; 16]>::new();
    let markup = scan(text, style, |paragraph| paragraphs.push(paragraph))?;
    let size = markup.size;
    let wrap = wrap_width(style, placement);
    let (mut width, mut lines) = (0.0_f64, 0.0);
    for paragraph in paragraphs {
        let length = paragraph.ems * size;
        width = width.max(wrap.map_or(length, |wrap| length.min(wrap.max(paragraph.longest_word * size))));
        lines += match wrap.map(|wrap| (wrap - markup.spacing).max(0.1)) {
            // Any two lines together are longer than the room for one.
            Some(room) if length > room => {
                (2.0 * (length / room).floor() + 1.0).min(paragraph.ems * 2.0).ceil()
            }
            _ => 1.0,
        };
    }
    let line_height = size * f64::from(LINE_HEIGHT) * markup.line_factor + 1.0;
    let (width, height) = (width + markup.spacing, lines * line_height + markup.spacing + markup.gaps * size);
    let rect = aligned(style, placement, width, height).inflate(size * 0.75 + 4.0, size * 0.5 + 4.0);
    if style.overflow == Overflow::Visible
        && (style.format != Format::Plain || style.direction != Direction::RightToLeft)
    {
        return Some(rect);
    }
    // Here the text may start anywhere in its box, and run out of it in any direction.
    let (room_width, room_height) = placement.room();
    let room = aligned(style, placement, room_width.abs().into(), room_height.abs().into());
    Some(room.inflate(rect.width(), rect.height()))
}

/// At least the size of the largest text, or none if the markup is beyond estimating.
pub(super) fn largest_size(text: &str, style: &LabelStyle) -> Option<f64> {
    if text.contains('<') { Some(scan(text, style, drop)?.size) } else { Some(style.font_size().into()) }
}

pub(super) fn bars(text: &str, style: &LabelStyle, placement: &Placement) -> SmallVec<[Rect; 4]> {
    if let Some((style, placement)) = vertical::level(style, placement) {
        return bars(text, &style, &placement);
    }
    let size = f64::from(style.font_size());
    let wrap = wrap_width(style, placement).map_or(f64::INFINITY, |wrap| wrap.max(3.0 * size));
    let mut lengths = SmallVec::<[f64; 8]>::new();
    scan(text, style, |paragraph| {
        let mut rest = paragraph.ems * size * TYPICAL;
        while rest > 0.0 && lengths.len() < MAX_BARS {
            lengths.push(rest.min(wrap));
            rest -= wrap;
        }
    });
    let step = size * f64::from(LINE_HEIGHT);
    let is_cut_off = matches!(style.overflow, Overflow::Hidden | Overflow::Fill | Overflow::Width);
    if is_cut_off {
        lengths.truncate(((placement.size.height / step) as usize).max(1));
        lengths.iter_mut().for_each(|length| *length = length.min(placement.size.width.max(0.0)));
    }
    let top = aligned(style, placement, 0.0, step * lengths.len() as f64).y0;
    let bar = |(line, length): (usize, &f64)| {
        let left = placement.anchor.x - style.align.fraction() * length;
        Rect::from_origin_size((left, top + step * line as f64 + 0.35 * size), (*length, 0.55 * size))
    };
    lengths.iter().enumerate().map(bar).collect()
}

fn aligned(style: &LabelStyle, placement: &Placement, width: f64, height: f64) -> Rect {
    let before = Vec2::new(style.align.fraction() * width, style.vertical_align.fraction() * height);
    Rect::from_origin_size(placement.anchor - before, (width, height))
}

fn wrap_width(style: &LabelStyle, placement: &Placement) -> Option<f64> {
    let width = f64::from(placement.room().0);
    (style.wrap && style.format != Format::Plain && width > -2.0).then_some(width.max(0.0) - 1.0)
}

/// Upper bounds on the text between two forced breaks, in ems.
#[derive(Default)]
struct Paragraph {
    ems: f64,
    longest_word: f64,
}

/// Upper bounds on what tags add.
struct Markup {
    /// The largest font size.
    size: f64,
    /// How much raised and lowered text stretches lines.
    line_factor: f64,
    /// All stated margins and indents.
    spacing: f64,
    /// All default margins, in ems.
    gaps: f64,
}

/// Reports each paragraph, and gives none if the markup is beyond estimating.
fn scan(text: &str, style: &LabelStyle, mut report: impl FnMut(Paragraph)) -> Option<Markup> {
    let is_markup = matches!(style.format, Format::Html | Format::StrictHtml);
    let base = f64::from(style.font_size());
    let mut markup = Markup { size: base, line_factor: 1.0, spacing: 0.0, gaps: 0.0 };
    let (mut paragraph, mut word, mut is_simple) = (Paragraph::default(), 0.0, true);
    let mut headings = 0_u32;
    let mut rest = shown(text);
    while let Some(character) = rest.chars().next() {
        rest = &rest[character.len_utf8()..];
        let mut breaks = character == '\n' && style.format != Format::StrictHtml;
        if character == '<'
            && is_markup
            && rest.starts_with(|next: char| next.is_ascii_alphabetic() || next == '/')
        {
            let (tag, later) = rest.split_once('>').unwrap_or((rest, ""));
            let effect = read_tag(tag, &mut markup, &mut headings);
            is_simple &= effect.is_some();
            let may_add_line = paragraph.ems > 0.0 || !tag.starts_with('/') || tag.starts_with("/br");
            (rest, breaks) = (later, effect != Some(false) && may_add_line);
        } else if !breaks {
            word = if character == ' ' { 0.0 } else { word + widest(character) };
            paragraph = Paragraph {
                ems: paragraph.ems + widest(character),
                longest_word: paragraph.longest_word.max(word),
            };
        }
        if breaks {
            report(std::mem::take(&mut paragraph));
            word = 0.0;
        }
    }
    report(paragraph);
    is_simple.then_some(markup)
}

/// The most that a character takes in common fonts, in ems.
fn widest(character: char) -> f64 {
    match character {
        'W' | 'M' | 'm' | 'w' | '@' | '%' => 1.2,
        'A'..='Z' | '#'..='&' | '+' | '<'..='>' | '^' | '~' => 0.9,
        '\0'..='\x7f' => 0.75,
        // Ligatures of whole phrases, long dashes and cuneiform.
        '\u{fdf0}'..='\u{fdfd}' | '\u{2e3a}' | '\u{2e3b}' | '\u{12000}'..='\u{1254f}' => 10.0,
        _ => 1.5,
    }
}

/// Notes what a tag can add, and tells whether it breaks the line.
fn read_tag(tag: &str, markup: &mut Markup, headings: &mut u32) -> Option<bool> {
    let (name, attributes) =
        tag.trim_end_matches('/').split_once(' ').unwrap_or((tag.trim_end_matches('/'), ""));
    let (name, closes) = name.strip_prefix('/').map_or((name, false), |name| (name, true));
    let breaks = match name {
        "b" | "i" | "u" | "s" | "a" | "em" | "strong" | "strike" | "span" | "font" => false,
        "br" | "div" => true,
        "sub" | "sup" => {
            markup.line_factor += if closes { 0.0 } else { 0.5 };
            false
        }
        "p" | "hr" | "h1" | "h2" | "h3" | "h4" | "ul" | "ol" | "li" => {
            markup.gaps += if name == "li" { 0.0 } else { 1.4 };
            markup.spacing += if matches!(name, "ul" | "ol") && !closes { 40.0 } else { 2.0 };
            if matches!(name, "h1" | "h2" | "h3") {
                *headings += u32::from(!closes);
                markup.size *= if closes { 1.0 } else { 2.0 };
            }
            // A bullet outside a list hangs outside the label.
            (*headings < 2 && (name != "li" || markup.spacing >= 40.0)).then_some(true)?
        }
        _ => return None,
    };
    let mut attributes = attributes.trim();
    while !attributes.is_empty() {
        let (name, rest) = attributes.split_once("=\"")?;
        let (value, rest) = rest.split_once('"')?;
        attributes = rest.trim_start();
        match name {
            "color" | "face" | "href" | "class" | "title" | "target" | "align" => {}
            "size" if !breaks => markup.size = markup.size.max(if value == "1" { 10.0 } else { 48.0 }),
            "style" => {
                declarations(value).try_for_each(|(property, value)| read_style(property, value, markup))?
            }
            _ => return None,
        }
    }
    Some(breaks)
}

fn read_style(property: &str, value: &str, markup: &mut Markup) -> Option<()> {
    let units = |word: &str| {
        let units = Length::parse(word, f32::NAN)?.definite(None)?;
        (units >= 0.0).then_some(f64::from(units))
    };
    match property {
        "color" | "background-color" | "background" | "border-color" | "font-family" | "font-weight"
        | "font-style" | "text-align" | "text-decoration" => {}
        "font-size" => markup.size = markup.size.max(units(value)?),
        "margin" | "margin-top" | "margin-right" | "margin-bottom" | "margin-left" => {
            markup.spacing += 2.0 * value.split(' ').map(units).sum::<Option<f64>>()?;
        }
        _ => return None,
    }
    Some(())
}
