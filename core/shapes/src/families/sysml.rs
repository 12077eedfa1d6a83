//! Systems modelling: blocks with ports, actions with pins, and frames with name tabs.

use super::{
    floorplan::dimension,
    widgets::{cross, pill},
};
use crate::{
    builtin::{plain_box, symbols},
    prelude::*,
};

const RADIUS: f64 = 10.;
/// The side of a port, and the height of a name tab.
const PORT: f64 = 20.;

pub(super) const SHAPES: &[Builtin] = &[
    boxed("none", |_, _, _| {}),
    boxed("rect", plain_box).pins(BOX),
    shape("composite", composite).pins(BOX),
    shape("package", |p, w, h| framed(p, w, h, 90.)).pins(BOX).sample(
        160,
        80,
        "verticalAlign=top;align=left;spacingLeft=5;",
    ),
    shape("contOper", |p, w, h| framed(p, w, h, 130.)).pins(BOX),
    shape("package2", |p, w, h| {
        p.stroke(rect(0., 0., w, h));
        let end = p.param("labelX", 90., w);
        filled_tab(p, 0., end);
    })
    .pins(BOX),
    boxed("port1", |p, _, _| unit_shape(p, rect(0.05, 0., 0.9, 1.))),
    boxed("port2", |p, _, _| unit_shape(p, rect(0.05, 0., 0.8, 1.))),
    boxed("port4", |p, _, _| unit_shape(p, rect(0.05, 0., 0.95, 1.))),
    boxed("port3", |p, _, _| {
        unit_shape(p, rect(0.07, 0., 0.86, 1.));
        unit_shape(p, join([(0., 0.125), (0., 0.625), (0.86, 0.375)].map(|(x, y)| rect(x, y, 0.14, 0.25))));
        let arrows = [(0.065, 0.25, 0.11), (0.075, 0.75, -0.11), (0.93, 0.5, 0.1), (0.93, 0.5, -0.1)];
        unit_stroke(p, join(arrows.map(|(x, y, length)| fit(flow_arrow(), x, y, length / 16., 0.01))));
    }),
    boxed("nestedPort", |p, _, _| {
        unit_shape(p, rect(0.08, 0., 0.92, 1.));
        unit_shape(p, rect(0.03, 0.1, 0.1, 0.8));
        unit_shape(p, join([0.15, 0.42, 0.69].map(|y| rect(0., y, 0.06, 0.16))));
    }),
    shape("itemFlow", item_flow).sample(160, 80, "flowDir=e;flowType=out;"),
    shape("itemFlowLeft", |p, w, h| {
        p.shape(rect(10., 0., w - 10., h));
        ports(p, 0., PORT, &[0.25, 0.5, 0.75]);
    }),
    shape("itemFlowRight", |p, w, h| {
        p.shape(rect(0., 0., w - 10., h));
        ports(p, w - PORT, PORT, &[0.25, 0.5, 0.75]);
    }),
    shape("paramDgm", |p, w, h| {
        action(p, 0., w);
        if h > 60. {
            ports(p.fill_color(None), 0., PORT, &[0.25, 0.75]);
        }
    }),
    shape("consProp", |p, w, h| {
        plain_box(p, w, h);
        if h > 60. {
            p.stroke(join([50., 80.].map(|y| rect(0., y, PORT, PORT))));
        }
    }),
    boxed("callBehAct", |p, w, h| {
        action(p, 0., w);
        if h > 30. && w > 40. {
            p.stroke(fit(path![M 0, -1; V 1; M -1, 1; V 0; H 1; V 1], w - 20., h - 20., 10., 10.));
        }
    })
    .sample(160, 80, ""),
    shape("accEvent", |p, w, h| p.shape(path![M 0, 0; H w; V h; H 0; L 0.3 * h, h / 2.; Z]))
        .sample(100, 60, ""),
    shape("sendSigAct", |p, w, h| p.shape(polygon(&mirrored(&points![0, 0; w - 0.3 * h, 0; w, h / 2.], h))))
        .sample(100, 60, ""),
    boxed("timeEvent", |p, w, h| p.shape(path![M 0, 0, w, 0, 0, h, w, h; Z])).sample(35, 40, ""),
    boxed("actFinal", |p, w, h| {
        p.shape(ellipse(0., 0., w, h));
        inked(p).shape(ellipse(5., 5., w - 10., h - 10.));
    })
    .pins(COMPASS)
    .sample(40, 40, ""),
    boxed("flowFinal", |p, w, h| p.include("sumEllipse", area(0., 0., w, h)))
        .pins(COMPASS)
        .sample(40, 40, ""),
    shape("actParamNode", |p, w, h| {
        p.stroke(path![M (0.35 * w).max(70.), 0; H 10; V h; H (0.35 * w).max(70.); M 0.65 * w, 0; H w - 10.; V h; H 0.65 * w]);
        filled_tab(p, 10., w.min(50.));
        ports(p, 0., PORT, &[0.35, 0.65]);
        ports(p, w - PORT, PORT, &[0.5]);
    }),
    shape("isControl", |p, w, _| pinned(p, 10., w - 10., false)).sample(160, 60, ""),
    shape("isStream", |p, w, _| pinned(p, 10., w - 10., true)).sample(160, 60, ""),
    shape("objFlowL", |p, w, _| pinned(p, 10., w, false)),
    shape("objFlowR", |p, w, _| pinned(p, 0., w - 10., false)),
    shape("isActStream", |p, w, _| {
        activity(p, 0., w - 10.);
        ports(p, w - PORT, PORT, &[0.5]);
    }),
    shape("paramSet", |p, w, h| {
        action(p, 10., w - 10.);
        parameter_set(p, [0., 10., 4., 6.], h / 2.);
        parameter_set(p, [w - 10., 10., w - 10., 6.], h / 2.);
    }),
    shape("probability", |p, w, h| {
        action(p, 0., w - 10.);
        [0.25, 0.75].into_iter().for_each(|y| parameter_set(p, [w - 10., 10., w - 10., 6.], y * h));
    }),
    shape("paramActSet", |p, w, h| {
        activity(p, 10., w - 10.);
        parameter_set(p, [0., 15., 4., 15.], h / 2.);
        parameter_set(p, [w - 15., 15., w - 19., 15.], h / 2.);
    }),
    shape("actProb", |p, w, h| {
        activity(p, 0., w - 10.);
        [0.25, 0.75].into_iter().for_each(|y| parameter_set(p, [w - 15., 15., w - 19., 15.], y * h));
    }),
    boxed("actPart", |p, w, h| p.stroke(path![M 0, 0; V h; M w, 0; V h])),
    boxed("cont", pill),
    boxed("coregion", |p, w, h| {
        p.stroke(
            path![M 0, h.min(10.); V 0; H w; V h.min(10.); M 0, h - h.min(10.); V h; H w; V h - h.min(10.)],
        )
    }),
    shape("dimension", dimension),
    shape("compState", |p, w, h| {
        p.shape(round_rect(0., PORT, w, h - PORT, RADIUS));
        p.shape(rect(15., 0., 110., PORT));
    })
    .sample(160, 100, "verticalAlign=top;align=left;spacingLeft=18;"),
    shape("region", |p, w, h| {
        p.shape(round_rect(0., PORT, w, h - PORT, RADIUS));
        p.scoped(|p| p.width(2. * p.pen.width).shape(rect(15., 0., 50., PORT)));
        p.pen.dashed = true;
        p.stroke(line(w / 2., PORT, w / 2., h));
    }),
    boxed("simpleState", |p, w, _| action(p, 0., w)).pins(BOX),
    shape("stateMachine submState", |p, w, h| {
        action(p, 0., w - 10.);
        p.stroke(circle(w - 10., h / 2., 10.));
        inked(p).shape(circle(w - 10., h / 2., 7.));
    }),
    boxed("x", cross),
    boxed("useCaseExtPt", |p, w, h| {
        p.shape(ellipse(0., 0., w, h));
        unit_stroke(p, line(0.02, 0.35, 0.98, 0.35));
    })
    .pins(COMPASS),
];

fn action(p: &mut Painter, left: f64, right: f64) {
    p.shape(round_rect(left, 0., right - left, p.size().1, RADIUS));
}

fn activity(p: &mut Painter, left: f64, right: f64) {
    p.shape(rect(left, 0., right - left, p.size().1));
    filled_tab(p, left, left + 40.);
}

/// The bottom and right of a name tab, if it is wide enough to have them.
fn tab(left: f64, right: f64) -> BezPath {
    if right > PORT { path![M left, PORT; H right - 10.; L right, 10; V 0] } else { BezPath::new() }
}

fn filled_tab(p: &mut Painter, left: f64, right: f64) {
    let mut outline = tab(left, right);
    extend_to(&mut outline, Point::new(left, 0.));
    p.shape(closed(outline));
}

fn framed(p: &mut Painter, w: f64, h: f64, default: f64) {
    let [end] = p.handle((0., 10.), [("labelX", default, w, RIGHTWARD)]);
    plain_box(p, w, h);
    p.stroke(tab(0., end.trunc()));
}

/// Ports at shares of the height.
fn ports(p: &mut Painter, x: f64, width: f64, heights: &[f64]) {
    let h = p.size().1;
    heights.iter().for_each(|y| p.shape(rect(x, y * h - PORT / 2., width, PORT)));
}

/// An action with a pin on each side that leaves room for one.
fn pinned(p: &mut Painter, left: f64, right: f64, is_solid: bool) {
    action(p, left, right);
    if is_solid {
        inked(p);
    }
    ports(p, 0., left, &[0.5]);
    ports(p, right, p.size().0 - right, &[0.5]);
}

/// A holder with two pins: the left side and width of each.
fn parameter_set(p: &mut Painter, [x, width, pin_x, pin_width]: [f64; 4], y: f64) {
    blocks(
        p,
        &[[x, y - 28., width, 56.], [pin_x, y - 24., pin_width, PORT], [pin_x, y + 4., pin_width, PORT]],
    );
}

fn flow_arrow() -> BezPath {
    path![M -8, 0; H 8; M 4, -5, 8, 0, 4, 5]
}

fn item_flow(p: &mut Painter, w: f64, h: f64) {
    let outward = Vec2::from(match p.style.text_or("flowDir", "").to_ascii_lowercase().as_str() {
        "n" => UPWARD,
        "s" => DOWNWARD,
        "w" => LEFTWARD,
        "e" => RIGHTWARD,
        _ => return,
    });
    let whole = area(0., 0., w, h);
    let port = whole.center() + Vec2::new(outward.x * (w / 2. - 10.), outward.y * (h / 2. - 10.));
    p.shape(corner_rect(whole.intersect(whole - outward * 10.), [0.; 4]));
    p.shape(rect(port.x - 10., port.y - 10., PORT, PORT));
    let way = match p.style.get("flowType") {
        Some("in") => -outward,
        Some("out") => outward,
        _ => return,
    };
    p.stroke(Affine::rotate(way.atan2()).then_translate(port.to_vec2()) * flow_arrow());
}

/// `symbol0` over the whole box, and further symbols placed on it.
fn composite(p: &mut Painter, w: f64, h: f64) {
    p.include(p.style.text_or("symbol0", "rect"), area(0., 0., w, h));
    symbols(p, 1, area(0., 0., w, h), 0.);
}
