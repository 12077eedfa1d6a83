//! Cloud providers' tiles and groups, which frame a stencil that the style names.

use crate::prelude::*;

/// The side of the badge on a group.
const BADGE: f64 = 25.;

pub(super) const AWS: &[Builtin] = &[
    boxed("resourceIcon", |p, w, h| {
        p.fill(rect(0., 0., w, h));
        glyph(p, "resIcon", area(0.1 * w, 0.1 * h, 0.8 * w, 0.8 * h));
    })
    .pins(BOX)
    .sample(78, 78, "resIcon=mxgraph.aws4.ec2;fillColor=#ED7100;strokeColor=#ffffff;verticalLabelPosition=bottom;verticalAlign=top;"),
    shape("productIcon", |p, w, h| {
        p.ink(rect(0., 0., w, h));
        p.fill(rect(1., 1., w - 2., w - 2.));
        glyph(p, "prIcon", area(1. + 0.15 * w, 1. + 0.15 * w, 0.7 * w - 2., 0.7 * w - 2.));
    })
    .pins(BOX),
    shape("group", |p, _, _| group(p, 0.))
        .pins(BOX)
        .sample(130, 130, "grIcon=mxgraph.aws4.group_aws_cloud;fillColor=none;strokeColor=#232F3E;verticalAlign=top;align=left;spacingLeft=30;container=1;"),
    shape("groupCenter", |p, w, _| group(p, (w - p.param("grIconSize", BADGE, f64::MAX)) / 2.)).pins(BOX),
    shape("group2", |p, w, h| {
        p.shape(rect(0., 0., w, h));
        p.ink(rect(0., 0., BADGE, BADGE));
        glyph(p.stroke_color(Color::WHITE), "grIcon", area(2.5, 2.5, 20., 20.));
    })
    .pins(BOX),
];

pub(super) const GCP: &[Builtin] = &[
    boxed("doubleRect", |p, w, h| [8., 0.].into_iter().for_each(|at| p.shape(round_rect(at, at, w - 8., h - 8., 1.))))
        .pins(BOX)
        .sample(160, 68, "strokeColor=#dddddd;shadow=1;"),
    shape("hexIcon", hex_icon)
        .sample(66, 58, "prIcon=compute_engine;fillColor=#5184F3;strokeColor=none;verticalLabelPosition=bottom;verticalAlign=top;"),
];

pub(super) const KUBERNETES: &[Builtin] = &[
    boxed("icon", |p, w, h| {
        if let Some(icon) = heptagon(p, w, h) {
            p.include(&format!("mxgraph.kubernetes.{icon}"), area(0.2 * w, 0.2 * h, 0.6 * w, 0.6 * h));
        }
    })
    .pins(COMPASS)
    .sample(
        50,
        48,
        "prIcon=pod;fillColor=#2875E2;strokeColor=#ffffff;verticalLabelPosition=bottom;verticalAlign=top;",
    ),
    shape("icon2", captioned_resource).pins(COMPASS),
];

pub(super) const IBM: &[Builtin] = &[shape("box", |p, w, h| {
    p.shape(rect(0., 0., w, h));
    if let Some(kind) = p.style.get("prType").filter(|kind| !kind.is_empty()) {
        inked(p).stroke_color(None).include(&format!("mxgraph.ibm.{kind}tag"), area(0., 0., BADGE, BADGE));
    }
})
.pins(BOX)];

pub(super) const CISCO: &[Builtin] = &[shape("rect", |p, w, h| {
    let (icon, whole) = (p.style.text_or("prIcon", "l2_switch"), area(0., 0., w, h));
    let plate = CISCO_PLATES.iter().find(|(_, icons)| icons.split(' ').any(|name| name == icon));
    match plate.map_or("bg1", |plate| plate.0) {
        "disc" => {
            let top = if icon == "wireless_router" { 0.17 * h } else { 0. };
            p.fill(ellipse(0., top, w, h - top));
        }
        "acibg" => p.include("mxgraph.cisco19.acibg", whole.inflate(-0.195 * w, -0.195 * h)),
        name => p.include(&format!("mxgraph.cisco19.{name}"), whole),
    }
    inked(p).include(&format!("mxgraph.cisco19.{icon}"), whole);
})
.pins(COMPASS)
.sample(
    50,
    50,
    "prIcon=router;fillColor=#FAFAFA;strokeColor=#005073;verticalLabelPosition=bottom;verticalAlign=top;",
)];

pub(super) const CISCO_SAFE: &[Builtin] = &[boxed("compositeIcon", |p, w, h| {
    let (backing, whole) = (p.style.text_or("bgIcon", ""), area(0., 0., w, h));
    let is_appliance = backing.ends_with("generic_appliance");
    let inner = if is_appliance { whole.inflate(-0.26 * w, -0.26 * h) } else { whole };
    // The icons are plates with holes, through which a backing in the line's colour shows.
    let ovals = [
        ("ellipse", [0.01, 0.01, 0.98, 0.98]),
        ("threat1", [0.18, 0.16, 0.66, 0.65]),
        ("threat2", [0.01, 0.01, 0.98, 0.6]),
        ("threat3", [0.18, 0.2, 0.64, 0.79]),
        ("threat4", [0.09, 0.03, 0.82, 0.77]),
        ("threat5", [0.16, 0.01, 0.67, 0.72]),
    ];
    match ovals.iter().find(|oval| oval.0 == backing) {
        Some(&(_, [x, y, wide, tall])) => p.ink(ellipse(x * w, y * h, wide * w, tall * h)),
        None => p.scoped(|p| {
            if is_appliance {
                p.fill_color(p.color("bgColor", 0xC2E0AE)).fill(round_rect(0., 0., w, h, 0.3 * w));
            }
            glyph(p, "bgIcon", inner);
        }),
    }
    if let Some(icon) = p.style.get("resIcon").filter(|icon| *icon != backing) {
        p.stroke_color(None).include(icon, inner);
    }
})
.pins(COMPASS)];

/// The icons that stand on each plate other than the usual square.
const CISCO_PLATES: [(&str, &str); 11] = [
    ("acibg", "aci"),
    ("bg2", "6500_vss l2_modular l3_modular nexus_7k nexus_9500"),
    ("bg3", "l2_switch_with_dual_supervisor l3_switch_with_dual_supervisor"),
    ("bg4", "l2_modular2"),
    ("bg5", "6500_vss2 collab1 hypervisor l3_modular2"),
    (
        "bg6",
        "acs ad_decoder ad_encoder analysis_correlation asa_5500 cisco_security_manager \
         cisco_unified_contact_center_enterprise_and_hosted cisco_unified_presence_service \
         communications_manager contact_center_express content_recording_streaming_server content_router \
         da_decoder da_encoder dual_mode_access_point email_security firewall flow_analytics flow_collector \
         h323 ip_ip_gateway ips_ids ironport load_balancer meeting_scheduling_and_management_server monitor \
         nac_appliance nam_virtual_service_blade netflow_router2 nexus_1010 nexus_1k nexus_1kv_vsm \
         operations_manager primary_codec router_with_firewall2 set_top shield ssl_terminator storage \
         telepresence_endpoint_twin_data_display telepresence_exchange transcoder ucs_5108_blade_chassis \
         video_analytics video_gateway virtual_desktop_service virtual_private_network2 \
         virtual_private_network_connector vpn_concentrator web_application_firewall web_security \
         web_security_services web_security_services2 wireless_lan_controller",
    ),
    ("bg7", "asr_1000"),
    ("bg8", "fibre_channel_director_mds_9000 fibre_channel_fabric_switch"),
    ("bg9", "ucs_c_series_server"),
    ("bg10", "immersive_telepresence_endpoint"),
    (
        "disc",
        "asr_9000 clock csr_1000v ip_telephone_router l3_modular3 netflow_router router router_with_firewall \
         router_with_voice secure_router ucs_express vbond vmanage vsmart wireless_router",
    ),
];

/// The stencil under a style key, as a silhouette in the line's colour.
fn glyph(p: &mut Painter, key: &str, area: Rect) {
    if let Some(name) = p.style.get(key).filter(|name| !name.is_empty()) {
        let color = if p.style.is_none("strokeColor") { Some(Color::BLACK) } else { p.pen.stroke };
        p.fill_color(color).stroke_color(None).include(name, area);
    }
}

fn group(p: &mut Painter, badge_x: f64) {
    let ((w, h), side) = (p.size(), p.param("grIconSize", BADGE, f64::MAX));
    p.push(rect(0., 0., w, h), true, p.style.flag_or("grStroke", true));
    glyph(p, "grIcon", area(badge_x, 0., side, side));
}

/// How one of the outlines behind a hexagonal icon is painted.
#[derive(Clone, Copy)]
enum Look {
    /// In the icon's colour, at an opacity.
    Tint(f64),
    Solid(u32),
    /// A thick line at an opacity.
    Ring(f64),
    /// White inside a line whose width is this share of the icon.
    Plate(f64),
}

/// The outlines behind each `prType`: stencil, margins as shares of the width and height, and look.
fn backdrop(kind: &str) -> &'static [(&'static str, f64, f64, Look)] {
    use Look::{Plate, Ring, Solid, Tint};
    match kind {
        "dynamic" => &[("blank_2", 0.21, 0.12, Tint(0.5))],
        "multiple" => &[("blank_2", 0.21, 0.12, Tint(0.5)), ("blank_3", 0.17, 0.13, Tint(0.7))],
        "shared" => &[
            ("blank_1", 0.02, 0., Ring(0.4)),
            ("blank_2", 0.14, 0.01, Ring(0.7)),
            ("blank_1", 0.13, 0.12, Plate(0.038)),
        ],
        "replica" => &[
            ("blank_1", 0.02, 0., Ring(0.4)),
            ("blank_1", 0.075, 0.06, Ring(0.7)),
            ("blank_1", 0.13, 0.12, Plate(0.038)),
        ],
        "dynamic2" => &[("blank_2", 0.14, 0.01, Tint(0.5)), ("blank_1", 0.13, 0.12, Plate(0.01))],
        "dynamic3" => &[("blank_2", 0.14, 0.01, Tint(1.)), ("blank_1", 0.13, 0.12, Plate(0.01))],
        "backend" => &[("blank_1", 0.12, 0.11, Solid(0xFCC64D))],
        "input" => &[("blank_1", 0.12, 0.11, Solid(0xA5DA40))],
        _ => &[],
    }
}

fn hex_icon(p: &mut Painter, w: f64, h: f64) {
    let (color, side, kind) = (p.pen.fill, w.min(h), p.style.text_or("prType", ""));
    let outline = |p: &mut Painter, name: &str, area: Rect, look: Look| {
        p.scoped(|p| {
            let (fill, stroke, opacity, weight) = match look {
                Look::Tint(opacity) => (color, None, opacity, 0.),
                Look::Solid(hex) => (Some(rgb(hex)), p.pen.stroke, 1., p.pen.width / side),
                Look::Ring(opacity) => (None, color, opacity, 0.038),
                Look::Plate(weight) => (Some(Color::WHITE), color, 1., weight),
            };
            (p.pen.opacity, p.inherited_width) = (p.pen.opacity * opacity, weight * side);
            p.fill_color(fill).stroke_color(stroke).include(&format!("mxgraph.gcp2.outline_{name}"), area);
        });
    };
    for &(name, x, y, look) in backdrop(kind) {
        outline(p, name, Rect::new(x * w, y * h, (1. - x) * w, (1. - y) * h), look);
    }
    if let Some((_, y)) = [("highmem", 0.56), ("highcomp", 0.16)].into_iter().find(|wings| wings.0 == kind) {
        outline(p, kind, area(0., y * h, w, 0.28 * h), Look::Tint(0.5));
    }
    let icon = format!("mxgraph.gcp2.{}", p.style.text_or("prIcon", "compute_engine"));
    p.stroke_color(None).include(&icon, area(0.17 * w, 0.16 * h, 0.66 * w, 0.68 * h));

    let count = p.style.number_or("instNum", 0.).trunc();
    if count > 0. {
        let badge = ellipse(0.2 * w, 0., 0.18 * w, 0.22 * h);
        p.fill_color(Color::WHITE).stroke_color(Color::WHITE).width(0.038 * side).shape(badge.clone());
        p.stroke_color(color.map(|color| color.faded(0.5))).stroke(badge);
        p.font(0.1 * side, rgb(0x4E6B89)).bold();
        p.text(0.29 * w, 0.11 * h + 1., &count.to_string(), CENTER);
    }
}

/// Paints the frame of a Kubernetes resource, leaves the pen ready for its icon, and gives the icon's name.
fn heptagon<'a>(p: &mut Painter<'a>, w: f64, h: f64) -> Option<&'a str> {
    let (rim, body) = (p.pen.stroke.or(Some(Color::WHITE)), p.pen.fill);
    p.fill_color(rim).include("mxgraph.kubernetes.frame", area(0., 0., w, h));
    p.fill_color(body).include("mxgraph.kubernetes.frame", area(0.03 * w, 0.03 * h, 0.94 * w, 0.94 * h));
    p.fill_color(rim).style.get("prIcon")
}

fn captioned_resource(p: &mut Painter, w: f64, h: f64) {
    let Some(icon) = heptagon(p, w, h) else { return };
    let name = format!("mxgraph.kubernetes2.{icon}");
    if p.registry.find(&name).is_err() {
        // The older library has the same icons, with their captions drawn in.
        let older = if icon == "control_plane" { "master" } else { icon };
        return p.include(&format!("mxgraph.kubernetes.{older}"), area(0.2 * w, 0.2 * h, 0.6 * w, 0.6 * h));
    }
    let (side, has_caption) = (w.min(h), p.style.flag("kubernetesLabel"));
    let (across, down) = if has_caption { (0.8 * side, 0.72 * side) } else { (side, side) };
    let [left, top, wide, tall] = match icon {
        "cm" => [0.3, 0.25, 0.6, 0.5],
        "c_role" => [0.25, 0.2, 0.5, 0.6],
        "crb" => [0.25, 0.3, 0.5, 0.3],
        "crd" => [0.25, 0.2, 0.6, 0.6],
        "deploy" => [0.27, 0.25, 0.6, 0.55],
        "hpa" => [0.4, 0.1, 0.8, 0.8],
        _ => [0.3, 0.2, 0.6, 0.6],
    };
    p.include(&name, area(w / 2. - left * across, top * h, wide * across, tall * down));
    if has_caption {
        let (size, y, separator) =
            if icon == "control_plane" { (0.12, 0.78, "\n") } else { (0.2, 0.75, "-") };
        p.font(size * side, p.pen.fill).text(w / 2., y * h, &icon.replace('_', separator), CENTER);
    }
}
