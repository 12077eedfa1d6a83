//! Wireframes: windows, form controls, buttons and text.

use super::widgets::{page_dots, position, rating};
use crate::{
    builtin::{envelope, plain_box},
    prelude::*,
};

const GREY: u32 = 0x666666;
const BLUE: u32 = 0x008cff;
const SILVER: u32 = 0xc4c4c4;

pub(super) const CONTAINERS: &[Builtin] = &[
    shape("window", |p, w, h| {
        let w = w.max(90.);
        window(p, w, h.max(30.));
        p.stroke(line(0., 30., w, 30.));
        write(p, 10., 15., "Window Title", LEFT);
    })
    .sample(550, 380, "strokeColor=#666666;"),
    shape("browserWindow", browser).sample(550, 380, "strokeColor=#666666;mainText=,;"),
    shape("videoPlayer", video_player).sample(300, 200, "strokeColor=#666666;"),
    shape("group", |p, w, h| {
        let (size, title) = (text_font(p, 0xffffff), p.style.text_or("mainText", "Group"));
        let width = if title.is_empty() { 80. } else { p.text_width(title) };
        p.shape(round_rect(0., size / 2., w.max(width + 15.), h - size / 2., 5.));
        p.fill_color(p.color("fillColor2", 0)).fill(round_rect(3., 0., width + 6., 1.5 * size, size / 4.));
        p.text(6., 0.6 * size, title, LEFT);
    }),
    boxed("userMale userFemale", |p, w, h| {
        plain_box(p, w, h);
        let half = path![M 0, 0.12; C 0.27, 0.12, 0.24, 0.67, 0, 0.67; M 0.12, 0.62; Q 0.1, 0.77, 0.21, 0.79, 0.44, 0.84, 0.45, 1];
        p.stroke_color(p.color("strokeColor2", BLUE));
        p.stroke(join([-w, w].map(|width| fit(half.clone(), w / 2., 0., width, h))));
    }),
];

pub(super) const FORMS: &[Builtin] = &[
    shape("searchBox", |p, w, h| {
        field(p, "Search");
        let lens = join([circle(-10., -3., 5.), line(-19., 9., -13., 1.)]);
        p.stroke_color(p.color("strokeColor2", BLUE)).stroke(fit(lens, w, h / 2., 1., 1.));
    })
    .sample(150, 30, "strokeColor=#999999;"),
    shape("pwField", |p, _, _| field(p, "******")).sample(150, 30, "strokeColor=#999999;"),
    shape("comboBox", |p, w, h| {
        p.scoped(|p| p.fill_color(Color::WHITE).shape(round_rect(0., 0., w, h, 5.)));
        p.pen.set_gradient(p.style.color("fillColor2"), "south");
        p.shape(corner_rect(area(w - 30., 0., 30., h), [0., 5., 5., 0.]));
        p.fill_color(Color::WHITE).fill(fit(path![M - 7, -5, 0, 5, 7, -5], w - 15., h / 2., 1., 1.));
        write(p, 5., h / 2., "Main Text", LEFT);
    })
    .sample(150, 30, "strokeColor=#999999;fillColor=#ddeeff;fillColor2=#aaddff;mainText=Option 1;"),
    shape("checkboxGroup", |p, _, _| options(p, false)).sample(
        150,
        120,
        "strokeColor=#999999;mainText=One,+Two,Three;",
    ),
    shape("radioGroup", |p, _, _| options(p, true)).sample(
        150,
        120,
        "strokeColor=#999999;mainText=One,+Two,Three;",
    ),
    shape("spinner", spinner).sample(150, 30, "strokeColor=#999999;fillColor=#008cff;"),
    boxed("uRect", |p, w, h| p.shape(path![M 0, h; V 0; H w; V h])),
    shape("splitter", |p, w, h| {
        let y = h / 2.;
        p.fill(rect(0., y - 5., w, 10.));
        p.stroke(path![M 0, y - 5.; H w; M 0, y + 5.; H w]);
        p.ink(join([-15., 0., 15.].map(|x| circle(w / 2. + x, y, 2.))));
    }),
    shape("horSlider", |p, w, h| {
        let (x, y, done) =
            (position(p, "sliderPos", 20., (5., w - 5.), h / 2.), h / 2., p.color("fillColor2", 0xddeeff));
        if p.style.get("sliderStyle") == Some("fancy") {
            gauge(p, x + 5.);
        } else {
            p.stroke(line(0., y, w, y));
            p.scoped(|p| p.stroke_color(done).stroke(line(0., y, x, y)));
        }
        let knob = match p.style.get("handleStyle") {
            Some("triangle") => path![M -10, 10, 0, -10, 10, 10; Z],
            Some("handle") => path![M -7, 10; V 0; L 0, -10, 7, 0; V 10; Z],
            _ => circle(0., 0., 10.),
        };
        p.shape(fit(knob, x, y, 1., 1.));
    })
    .sample(150, 30, "strokeColor=#999999;"),
    boxed("colorPicker", |p, w, h| {
        p.stroke_color(rgb(0x999999)).shape(round_rect(0., 0., w, h, w / 20.));
        p.fill_color(p.color("chosenColor", 0xaaddff)).fill(rect(0.1 * w, 0.1 * h, 0.8 * w, 0.8 * h));
        p.fill_color(Color::WHITE).fill(rect(0.75 * w, 0.75 * h, 0.23 * w, 0.23 * h));
        p.ink(fit(path![M 0.77, 0.77, 0.875, 0.98, 0.98, 0.77; Z], 0., 0., w, h));
    }),
];

pub(super) const BUTTONS: &[Builtin] = &[
    shape("button", |p, w, h| {
        p.shape(match p.style.get("buttonStyle") {
            Some("chevron") => {
                rounded_polygon(&mirrored(&points![0, 0; 0.79 * w, 0; w, h / 2.], h), |_| h / 10.)
            }
            _ => round_rect(0., 0., w, h, 10.),
        });
        write(p.bold(), w / 2., h / 2., "Main Text", CENTER);
    })
    .sample(150, 50, "fillColor=#008cff;strokeColor=#666666;fontColor=#ffffff;mainText=;"),
    shape("onOffButton", |p, w, h| {
        let (style, is_on) = (p.style, p.style.text_or("buttonState", "on") == "on");
        let pick = |key, default| {
            style.text_or(key, default).split(',').nth(usize::from(!is_on)).unwrap_or_default()
        };
        let x = if is_on { 0. } else { w / 4. };
        p.shape(round_rect(0., 0., w, h, 10.));
        if is_on {
            p.fill_color(p.color("fillColor2", BLUE));
        }
        p.shape(round_rect(x, 0., 0.75 * w, h, 10.));
        p.font(style.number_or("textSize", 17.), Color::parse(pick("textColor", "#ffffff,#999999")));
        p.bold().text(x + 0.375 * w, h / 2., pick("mainText", "ON,OFF"), CENTER);
    })
    .sample(150, 50, "strokeColor=#999999;"),
];

pub(super) const TEXT: &[Builtin] = &[
    shape("link", |p, _, _| link(p, "linkText", "Link")),
    shape("alphanumeric", |p, _, _| link(p, "linkText", ALPHABET)),
    shape("textBox", |p, w, h| {
        plain_box(p, w, h);
        lines(p, Point::new(5., 0.), LEFT, |_| String::new());
    }),
    shape("bulletedList", |p, w, h| {
        let kind = p.style.text_or("bulletStyle", "");
        plain_box(p, w, h);
        lines(p, Point::new(10., 0.), LEFT, |index| match kind {
            "number" => format!("{}) ", index + 1),
            "hyphen" => "- ".into(),
            "dot" => "• ".into(),
            _ => String::new(),
        });
    }),
    shape("stickyNote", |p, w, h| {
        sticky_note(p.fill_color(rgb(0xffffcc)).stroke_color(rgb(0xff3300)), w, h);
        let tall = 1.5 * text_font(p, GREY) * items(p, NOTE).count() as f64;
        lines(p, Point::new(w / 2., (h - tall) / 2.), CENTER, |_| String::new());
    }),
    shape("stickyNote2", sticky_note).sample(200, 200, "fillColor=#ffffcc;strokeColor=#ff3300;"),
    shape("callout", |p, w, h| {
        let (style, tall) = (p.style, 1.5 * text_font(p, GREY));
        let (text, corner) = (style.text_or("linkText", "Callout"), style.text_or("callDir", "NW"));
        let wide = if text.is_empty() { 70. } else { 1.2 * p.text_width(text) };
        p.mirror(area(0., 0., w, h), (corner.ends_with('E'), corner.starts_with('S')));
        match style.text_or("callStyle", "line") {
            "line" => p.stroke(path![M 0, if corner.starts_with('S') { 0. } else { tall }; H wide; L w, h]),
            kind => {
                p.shape(round_rect(0., 0., wide, tall, if kind == "rect" { 0. } else { tall / 4. }));
                p.stroke(line(wide / 2., tall, w, h));
            }
        }
        p.text(wide / 2., tall / 2., text, CENTER);
    }),
];

pub(super) const MARKUP: &[Builtin] = &[
    boxed("line", |p, w, h| p.stroke(line(0., h / 2., w, h / 2.))),
    boxed("curlyBrace", |p, w, h| {
        let (y, r) = (h / 2., (w / 8.).min(h / 2.));
        let half = path![M 0, y + r; A r, r, 0, 1, r, y; H w / 2. - r; A r, r, 0, 0, w / 2., y - r];
        p.stroke(join([fit(half.clone(), w, 0., -1., 1.), half]));
    })
    .sample(100, 20, "strokeColor=#999999;"),
    boxed("redX", |p, _, _| {
        unit_shape(
            p,
            polygon(&mirrored(&points![0.4, 0.5; 0, 0.1; 0.1, 0; 0.5, 0.4; 0.9, 0; 1, 0.1; 0.6, 0.5], 1.)),
        );
    })
    .sample(200, 100, "fillColor=#ff0000;strokeColor=none;"),
    boxed("scratchOut", |p, _, _| {
        let turns = points![0.04, 0.1; 0.25, 0; 0, 0.25; 0.48, 0; 0, 0.37; 0.66, 0; 0, 0.55; 0.88, 0; 0, 0.68; 1, 0.15; 0, 0.85; 1, 0.42; 0.1, 0.93; 1, 0.7; 0.5, 0.95; 0.66, 0.93];
        unit_stroke(p, rounded_polyline(&turns, 0.15));
    }),
];

pub(super) const MISCELLANEOUS: &[Builtin] = &[
    shape("rating", |p, _, _| rating(p, 1.5)).sample(
        225,
        30,
        "grade=4;ratingScale=5;fillColor=#ffff00;strokeColor=#999999;",
    ),
    boxed("mail2", envelope),
    shape("progressBar", |p, w, h| {
        let x = position(p, "barPos", 80., (0., w), h / 2.);
        gauge(p, x);
    })
    .sample(200, 20, "strokeColor=#999999;"),
];

pub(super) const NAVIGATION: &[Builtin] = &[
    boxed("pageControl", |p, _, _| page_dots(p, 4, |index| index == 0)).sample(
        100,
        30,
        "fillColor=#999999;strokeColor=#ddeeff;",
    ),
    shape("pagination", |p, _, _| link(p, "linkText", ALPHABET)),
    shape("scrollBar", |p, w, _| {
        let (w, arrow) = (w.max(40.), path![M 4, 10, 16, 4; V 16; Z]);
        let thumb = (w - 40.).min(60.);
        let x = position(p, "barPos", 20., (20., w - 20. - thumb), 10.);
        blocks(p, &[[0., 0., w, 20.], [20., 0., w - 40., 20.]]);
        p.stroke_color(p.style.color("strokeColor2"));
        p.fill_color(p.color("fillColor2", 0x99ddff));
        p.shape(join([fit(arrow.clone(), w, 0., -1., 1.), arrow, round_rect(x, 3., thumb, 14., 5.)]));
    })
    .sample(200, 20, "strokeColor=#999999;"),
    shape("breadcrumb", |p, w, h| {
        let size = text_font(p, GREY);
        let crumbs: Vec<_> =
            items(p, "Layer 1, Layer 2, Layer 3").map(|text| (text, p.text_width(text) + 20.)).collect();
        let (stretch, mut x) = ((w / crumbs.iter().map(|crumb| crumb.1).sum::<f64>()).max(1.), 0.);
        for (index, (text, width)) in crumbs.iter().enumerate() {
            if index > 0 {
                p.stroke(fit(path![M - 2.5, -5, 2.5, 0, -2.5, 5], x, h / 2., 1., 1.));
            }
            if index + 1 == crumbs.len() {
                p.font(size, p.color("textColor2", BLUE));
            }
            p.text(x + width * stretch / 2., h / 2., text, CENTER);
            x += width * stretch;
        }
    })
    .sample(300, 30, "strokeColor=#c4c4c4;"),
];

const ALPHABET: &str = "0-9 A B C D E F G H I J K L M N O P Q R S T U V X Y Z";
const NOTE: &str = "Note line 1,Note line 2,Note line 3";

/// The entries of `mainText`.
fn items<'a>(p: &Painter<'a>, default: &'a str) -> impl Iterator<Item = &'a str> + use<'a> {
    p.style.text_or("mainText", default).split(',').take(200)
}

fn write(p: &mut Painter, x: f64, y: f64, default: &str, align: Alignment) {
    text_font(p, GREY);
    p.text(x, y, p.style.text_or("mainText", default), align);
}

fn lines(p: &mut Painter, top: Point, align: Alignment, bullet: impl Fn(usize) -> String) {
    let pitch = 1.5 * text_font(p, GREY);
    for (index, text) in items(p, NOTE).enumerate() {
        p.text(top.x, top.y + pitch * (index as f64 + 0.5), &(bullet(index) + text), align);
    }
}

fn field(p: &mut Painter, default: &str) {
    let (w, h) = p.size();
    plain_box(p, w, h);
    write(p, 5., h / 2., default, LEFT);
}

fn link(p: &mut Painter, key: &str, default: &str) {
    let ((w, h), size, text) = (p.size(), text_font(p, 0x0000ff), p.style.text_or(key, default));
    let (half, y) = (p.text_width(text) / 2., (h + size) / 2.);
    p.text(w / 2., h / 2., text, CENTER);
    p.stroke_color(p.pen.font.color).stroke(line(w / 2. - half, y, w / 2. + half, y));
}

fn sticky_note(p: &mut Painter, w: f64, h: f64) {
    p.fill(fit(
        path![M 0.03, 0.07, 0.89, 0.06; Q 0.87, 0.53, 0.99, 0.98; L 0.09, 0.99; Q -0.01, 0.53, 0.03, 0.07; Z],
        0.,
        0.,
        w,
        h,
    ));
    p.ink(fit(path![M 0.28, 0; H 0.59; L 0.6, 0.12, 0.28, 0.13; Z], 0., 0., w, h));
}

/// A groove that is filled up to `x`.
fn gauge(p: &mut Painter, x: f64) {
    let (w, h) = p.size();
    p.shape(round_rect(0., h / 2. - 5., w, 10., 5.));
    p.scoped(|p| {
        p.fill_color(p.color("fillColor2", 0xddeeff)).shape(round_rect(0., h / 2. - 5., x, 10., 5.))
    });
}

/// Paints a window with its three buttons, and leaves the pen ready for inner lines.
fn window(p: &mut Painter, w: f64, h: f64) {
    plain_box(p, w, h);
    p.stroke(join([65., 40.].map(|back| circle(w - back, 15., 10.))));
    p.stroke_color(p.color("strokeColor2", BLUE)).stroke(circle(w - 15., 15., 10.));
    p.stroke_color(p.color("strokeColor3", SILVER));
}

fn browser(p: &mut Painter, w: f64, h: f64) {
    let w = w.max(260.);
    window(p, w, h.max(110.));
    p.stroke(
        path![M 0, 40; H 30; V 15; Q 30, 10, 35, 10; H 170; Q 175, 10, 175, 15; V 40; H w; M 0, 110; H w],
    );
    p.stroke(round_rect(100., 55., w - 110., 35., 5.));
    let page = path![M 0, 0; H 11; L 15, 4; V 18; H 0; Z; M 11, 0; V 4; H 15];
    p.stroke(join([(37., 17.), (107., 64.)].map(|(x, y)| fit(page.clone(), x, y, 1., 1.))));
    let arrow = polygon(&mirrored(&points![0, 10; 10, 0; 10, 6; 20, 6], 20.));
    let reload = path![M 15.6, 13.3; A 6, 6, 1, 1, 13.5, 5; L 12, 6.5, 19.8, 8.3, 18, 0.8, 16.3, 2.4; A 9.8, 9.8, 1, 0, 18.4, 16; Z];
    inked(p).shape(join([
        fit(arrow.clone(), 12., 64., 1., 1.),
        fit(arrow, 62., 64., -1., 1.),
        fit(reload, 72., 64., 1., 1.),
    ]));
    p.font(17., p.color("textColor", GREY));
    items(p, "https://example.com,Page 1")
        .zip([(130., 73.), (65., 25.)])
        .for_each(|(text, (x, y))| p.text(x, y, text, LEFT));
}

fn video_player(p: &mut Painter, w: f64, h: f64) {
    let bar = p.param("barHeight", 30., f64::MAX);
    let (w, h) = (w.max(5. * bar), h.max(bar + 10.));
    let (y, x) = (h - bar, position(p, "barPos", 20., (8., w - 8.), h - bar));
    plain_box(p, w, h);
    for (key, color, from, to) in [("strokeColor2", BLUE, 0., x), ("strokeColor3", SILVER, x, w)] {
        p.scoped(|p| p.stroke_color(p.color(key, color)).stroke(line(from, y, to, y)));
    }
    p.shape(circle(x, y, 8.));
    p.scoped(|p| p.width(p.pen.width / 2.).shape(circle(x, y, 4.)));
    // The buttons are laid out in bar heights.
    let speaker = polygon(&mirrored(&points![1.05, 0.4; 1.15, 0.4; 1.3, 0.25], 1.));
    inked(p.stroke_color(p.color("fillColor2", SILVER))).shape(fit(
        join([path![M 0.3, 0.35, 0.6, 0.5, 0.3, 0.65; Z], speaker]),
        0.,
        y,
        bar,
        bar,
    ));
    p.stroke(fit(
        path![M 1.4, 0.35; Q 1.46, 0.5, 1.4, 0.65; M 1.425, 0.25; Q 1.56, 0.5, 1.425, 0.75],
        0.,
        y,
        bar,
        bar,
    ));
    let corner = |(right, down): (f64, f64)| {
        fit(path![M 0.4, 0.1; V 0.2; H 0.25], w - 0.8 * bar, y + bar / 2., right * bar, down * bar)
    };
    p.stroke(join([(1., 1.), (1., -1.), (-1., 1.), (-1., -1.)].map(corner)));
    p.font(bar / 2., p.color("textColor", GREY)).text(1.9 * bar, h - 0.45 * bar, "0:00/3:53", LEFT);
}

/// Check boxes or radio buttons. A `+` before an entry marks it as chosen.
fn options(p: &mut Painter, are_round: bool) {
    let ((w, h), size) = (p.size(), text_font(p, GREY));
    let entries: Vec<_> =
        items(p, "Option 1").map(|text| (text.trim_start_matches('+'), text.starts_with('+'))).collect();
    let colors: Vec<_> =
        p.style.text_or("textColor", "#666666,#008cff").split(',').take(2).map(Color::parse).collect();
    let widest = entries.iter().map(|entry| p.text_width(entry.0)).fold(0., f64::max);
    let pitch = (1.5 * size).max(15.).max(h / entries.len() as f64);
    plain_box(p, w.max(widest + 35.), pitch * entries.len() as f64);
    for ((text, is_chosen), y) in entries.into_iter().zip(steps(pitch / 2., f64::MAX, pitch)) {
        let (top, bottom) = if is_chosen { (0xaaaaaa, GREY) } else { (0xeeeeee, 0xcccccc) };
        p.font(size, colors[usize::from(is_chosen).min(colors.len() - 1)]).text(32.5, y, text, LEFT);
        p.stroke_color(rgb(0x999999)).fade(top, bottom).shape(round_rect(
            7.5,
            y - 7.5,
            15.,
            15.,
            if are_round { 7.5 } else { 0. },
        ));
        p.stroke_color(rgb(0x333333));
        match (is_chosen, are_round) {
            (true, true) => inked(p).shape(circle(15., y, 3.75)),
            (true, false) => p.stroke(fit(path![M - 1, 0, 0, 1, 1, -1], 15., y, 3.75, 3.75)),
            _ => {}
        }
    }
}

fn spinner(p: &mut Painter, w: f64, h: f64) {
    let (style, (x, y)) = (p.style, (w / 2., h / 2.));
    // The middles of the two buttons and of the value, and the lines between them.
    let ([up, down, value], dividers) = match style.text_or("spinLayout", "right") {
        "left" => (points![10, y / 2.; 10, 1.5 * y; x + 10., y], path![M 20, 0; V h; M 0, y; H 20]),
        "top" => (points![1.5 * x, 7.5; x / 2., 7.5; x, y + 7.5], path![M 0, 15; H w; M x, 0; V 15]),
        "bottom" => (
            points![1.5 * x, h - 7.5; x / 2., h - 7.5; x, y - 7.5],
            path![M 0, h - 15.; H w; M x, h; V h - 15.],
        ),
        "vertical" => (points![x, 7.5; x, h - 7.5; x, y], path![M 0, 15; H w; M 0, h - 15.; H w]),
        "horizontal" => (points![w - 10., y; 10, y; x, y], path![M 20, 0; V h; M w - 20., 0; V h]),
        _ => (
            points![w - 10., y / 2.; w - 10., 1.5 * y; x - 10., y],
            path![M w - 20., 0; V h; M w - 20., y; H w],
        ),
    };
    p.scoped(|p| p.fill_color(Color::WHITE).shape(round_rect(0., 0., w, h, 10.)));
    if style.text_or("spinStyle", "normal") == "normal" {
        p.stroke(dividers);
    }
    let sign = |way: f64| match style.get("adjStyle") {
        Some("plusMinus") if way > 0. => path![M -4, 0; H 4; M 0, -4; V 4],
        Some("plusMinus") => line(-4., 0., 4., 0.),
        Some("arrow") => path![M -4, 1.5, 0, -2.5, 4, 1.5; Z; M 0, 4.5; V -2.5],
        _ => path![M -4, 4.5, 0, -2.5, 4, 4.5; Z],
    };
    p.stroke_color(p.pen.fill)
        .shape(join([(up, 1.), (down, -1.)].map(|(at, way)| fit(sign(way), at.x, at.y, 1., way))));
    write(p, value.x, value.y, "100", CENTER);
}
