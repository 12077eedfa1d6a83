//! Finding shapes by name.

use std::sync::{Arc, LazyLock, PoisonError, RwLock};

use rustc_hash::FxHashMap;

use crate::{Figure, Painter, ResolvedStyle, Shape, Warning, builtin};

/// The shapes that styles can name. Clones share their contents.
#[derive(Clone)]
pub struct Registry(Arc<Shared>);

struct Shared {
    shapes: RwLock<FxHashMap<String, Arc<dyn Shape>>>,
}

impl Registry {
    /// The built-in shapes, and the stencils and clip art of the `EDGEWISE_SHAPES` folder and the embedded pack.
    pub fn new() -> Self {
        Self(Arc::new(Shared { shapes: RwLock::new(builtin::all().collect()) }))
    }

    /// The registry of this process.
    pub fn global() -> &'static Self {
        static GLOBAL: LazyLock<Registry> = LazyLock::new(Registry::new);
        &GLOBAL
    }

    /// Adds a shape, or replaces one of that name. Figures that exist keep the shape that they have.
    pub fn register(&self, name: &str, shape: impl Shape + 'static) {
        self.0.shapes.write().unwrap_or_else(PoisonError::into_inner).insert(name.into(), Arc::new(shape));
    }

    /// Binds a style to its shape, or to a placeholder if that is not available.
    pub fn figure(&self, style: impl Into<Arc<ResolvedStyle>>) -> Figure {
        let style = style.into();
        let shape = self.find(style.shape()).unwrap_or_else(|warning| {
            Arc::new(move |p: &mut Painter| builtin::placeholder(p, warning.clone()))
        });
        Figure::new(self.clone(), style, shape)
    }

    pub(crate) fn find(&self, name: &str) -> Result<Arc<dyn Shape>, Warning> {
        let shapes = self.0.shapes.read().unwrap_or_else(PoisonError::into_inner);
        shapes.get(name).cloned().ok_or_else(|| Warning::MissingShape { name: name.into() })
    }
}

impl Default for Registry {
    fn default() -> Self {
        Self::new()
    }
}
