//! Library shapes that are code, because they have parameters that a stencil cannot express.

mod archimate;
mod arrows;
mod basic;
mod bpmn;
mod charts;
mod cloud;
mod cornered;
mod edges;
mod electrical;
mod equipment;
mod er;
mod floorplan;
mod infographic;
mod isometric;
mod lean;
mod mobile;
mod mockup;
mod piping;
mod software;
mod sysml;
mod widgets;

pub(crate) use edges::edge;

use crate::shape::Builtin;

/// Each table with the library that its shapes belong to, less `mxgraph.`.
pub(crate) const TABLES: &[(&str, &[Builtin])] = &[
    ("android", mobile::ANDROID),
    ("archimate", archimate::OLDER),
    ("archimate3", archimate::SHAPES),
    ("arrows2", arrows::SHAPES),
    ("aws3d", isometric::SHAPES),
    ("aws4", cloud::AWS),
    ("basic", basic::SHAPES),
    ("basic", cornered::SHAPES),
    ("bootstrap", widgets::BOOTSTRAP),
    ("bpmn", bpmn::SHAPES),
    ("c4", software::C4),
    ("cabinets", floorplan::CABINETS),
    ("cisco19", cloud::CISCO),
    ("cisco_safe", cloud::CISCO_SAFE),
    ("dfd", software::DFD),
    ("eip", equipment::INTEGRATION),
    ("electrical.abstract", electrical::ABSTRACT),
    ("electrical.logic_gates", electrical::LOGIC),
    ("electrical.miscellaneous", electrical::MISCELLANEOUS),
    ("electrical.signal_sources", electrical::SOURCES),
    ("electrical.transmission", electrical::TRANSMISSION),
    ("er", er::SHAPES),
    ("floorplan", floorplan::SHAPES),
    ("flowchart", software::FLOWCHART),
    ("gcp2", cloud::GCP),
    ("gmdl", mobile::MATERIAL),
    ("ibm", cloud::IBM),
    ("infographic", infographic::SHAPES),
    ("ios", mobile::OLDER_IOS),
    ("ios7ui", mobile::IOS),
    ("kubernetes", cloud::KUBERNETES),
    ("lean_mapping", lean::SHAPES),
    ("mockup.buttons", mockup::BUTTONS),
    ("mockup.containers", mockup::CONTAINERS),
    ("mockup.forms", mockup::FORMS),
    ("mockup.graphics", charts::SHAPES),
    ("mockup.markup", mockup::MARKUP),
    ("mockup.misc", mockup::MISCELLANEOUS),
    ("mockup.navigation", mockup::NAVIGATION),
    ("mockup.text", mockup::TEXT),
    ("networks", equipment::NETWORKS),
    ("pid2inst", piping::INSTRUMENTS),
    ("pid2misc", piping::MISCELLANEOUS),
    ("pid2valves", piping::VALVES),
    ("rackGeneral", equipment::RACK),
    ("sysml", sysml::SHAPES),
    ("uml25", software::UML),
];

/// The libraries that each have the same anchors and plates under their own names.
const WITH_COMMON_WIDGETS: &str = "android bootstrap er gmdl ios ios7ui mockup mockup.containers mockup.forms \
    mockup.graphics mockup.misc mockup.navigation mockup.text";

/// Every table with its library. A later one overrides an earlier one.
pub(crate) fn all() -> impl Iterator<Item = (&'static str, &'static [Builtin])> {
    let widgets = WITH_COMMON_WIDGETS.split(' ').map(|library| (library, widgets::COMMON));
    widgets.chain([("archimate", archimate::SHAPES)]).chain(TABLES.iter().copied())
}
