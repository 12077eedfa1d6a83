//! Library shapes that are code, because they have parameters that a stencil cannot express.

mod arrows;
mod basic;
mod bpmn;
mod cloud;
mod cornered;
mod edges;
mod er;
mod software;

pub(crate) use edges::edge;

use crate::shape::Builtin;

/// Each table with the start of its shapes' names.
pub(crate) const TABLES: &[(&str, &[Builtin])] = &[
    ("mxgraph.arrows2.", arrows::SHAPES),
    ("mxgraph.aws4.", cloud::AWS),
    ("mxgraph.basic.", basic::SHAPES),
    ("mxgraph.basic.", cornered::SHAPES),
    ("mxgraph.bpmn.", bpmn::SHAPES),
    ("mxgraph.c4.", software::C4),
    ("mxgraph.dfd.", software::DFD),
    ("mxgraph.er.", er::SHAPES),
    ("mxgraph.flowchart.", software::FLOWCHART),
    ("mxgraph.gcp2.", cloud::GCP),
    ("mxgraph.kubernetes.", cloud::KUBERNETES),
    ("mxgraph.uml25.", software::UML),
];
