//! Meshes shared by all items that have the same drawing.

use std::sync::{Arc, Mutex, PoisonError, Weak};

use edgewise_display::{Drawing, Primitive};
use kurbo::{Affine, Rect, Vec2};
use rustc_hash::FxHashMap;

use super::{Detail, Encoder, Sheet, View};
use crate::geometry::control_box;

/// Larger drawings are cut to each area before they are tessellated.
const LARGEST: f64 = 640.0;
/// Further from their origin, `f32` positions lose precision.
const FURTHEST: f64 = 4096.0;
/// The cache starts again when it holds this many vertices: 16 MB.
const BUDGET: usize = 1 << 19;

#[derive(Default)]
pub(crate) struct SharedMeshes(Mutex<Meshes>);

/// A drawing's address, a scale and the detail.
type Key = (usize, u64, Detail);

#[derive(Default)]
struct Meshes {
    /// The weak reference keeps another drawing from getting the same address.
    sheets: FxHashMap<Key, (Weak<Drawing>, Arc<Sheet>)>,
    vertices: usize,
}

impl SharedMeshes {
    /// The drawing about its own origin, if it is one that can be shared.
    pub(super) fn get(&self, drawing: &Arc<Drawing>, view: View) -> Option<Arc<Sheet>> {
        if !view.stamps {
            return None;
        }
        let lock = || self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let key = (Arc::as_ptr(drawing).addr(), view.scale.to_bits(), view.detail);
        if let Some((_, sheet)) = lock().sheets.get(&key) {
            return Some(sheet.clone());
        }
        let sheet = Arc::new(self.encode(drawing, view)?);
        let mut meshes = lock();
        if meshes.vertices > BUDGET {
            *meshes = Meshes::default();
        }
        meshes.vertices += sheet.mesh.vertices.len() + 32 * sheet.stamps.len() + 8;
        meshes.sheets.insert(key, (Arc::downgrade(drawing), sheet.clone()));
        Some(sheet)
    }

    fn encode(&self, drawing: &Drawing, view: View) -> Option<Sheet> {
        let clip = Rect::ZERO.inflate(FURTHEST, FURTHEST);
        // Pictures and text snap to pixels, so they depend on where the item is.
        let shareable = |primitive: &Primitive| {
            let Primitive::Path(path) = primitive else { return false };
            let bounds = control_box(&path.path, Affine::scale(view.scale) * path.transform);
            bounds.is_none_or(|bounds| bounds.size().max_side() <= LARGEST && clip.contains_rect(bounds))
        };
        drawing.primitives.iter().all(shareable).then(|| {
            let clip = clip.scale_from_origin(2.0);
            let mut encoder = Encoder { clip, cut: clip, ..Encoder::new(view, self) };
            drawing
                .primitives
                .iter()
                .for_each(|primitive| encoder.primitive(primitive, Vec2::ZERO, Vec2::ZERO));
            encoder.sheet
        })
    }
}
