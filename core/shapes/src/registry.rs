//! Finding shapes and pictures by name.

use std::{
    fmt,
    path::PathBuf,
    sync::{Arc, LazyLock, Mutex, MutexGuard, OnceLock, PoisonError, Weak},
};

use edgewise_display::{Drawing, Image, clip_art_path};
use kurbo::{Affine, Point, Size};
use rustc_hash::FxHashMap;

use crate::{
    Content, Figure, Frame, Painter, ResolvedStyle, Shape, Warning, builtin, families,
    sources::Source,
    stencil::{self, Library},
    warning::quote,
};

/// A longer name is not looked for in any library.
const LONGEST_NAME: usize = 1000;

/// A library that is read by the first thread to want it, while others go on with other libraries.
type LazyLibrary = Arc<OnceLock<Option<Arc<Library>>>>;

/// The shapes that styles can name. Clones share their contents.
#[derive(Clone)]
pub struct Registry(Arc<Shared>);

#[derive(Default)]
struct Shared {
    shapes: Mutex<FxHashMap<String, Arc<dyn Shape>>>,
    /// In the order of search; the embedded pack is last.
    sources: Mutex<Vec<Source>>,
    libraries: Mutex<FxHashMap<(Source, String), LazyLibrary>>,
    /// By a hash of their location, so that all cells with one picture share it.
    images: Mutex<FxHashMap<u128, Weak<Image>>>,
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Registry {
    /// The built-in shapes, and the stencils and clip art of the `EDGEWISE_SHAPES` folder and the embedded pack.
    pub fn new() -> Self {
        let plain = builtin::TABLES.iter().map(|table| (String::new(), *table));
        let in_libraries = families::all().map(|(library, table)| (format!("mxgraph.{library}."), table));
        let mut shapes = FxHashMap::default();
        for (prefix, table) in plain.chain(in_libraries) {
            for shape in table {
                let shared: Arc<dyn Shape> = Arc::new(*shape);
                shapes.extend(shape.names.split(' ').map(|name| (format!("{prefix}{name}"), shared.clone())));
            }
        }
        let first = std::env::var_os("EDGEWISE_SHAPES").map(|folder| Source::Folder(folder.into()));
        Self(Arc::new(Shared {
            shapes: Mutex::new(shapes),
            sources: Mutex::new(first.into_iter().chain([Source::Embedded]).collect()),
            ..Shared::default()
        }))
    }

    /// The registry of this process.
    pub fn global() -> &'static Self {
        static GLOBAL: LazyLock<Registry> = LazyLock::new(Registry::new);
        &GLOBAL
    }

    /// Adds a shape, or replaces one of that name. Figures that exist keep the shape that they have.
    pub fn register(&self, name: &str, shape: impl Shape + 'static) {
        lock(&self.0.shapes).insert(name.into(), Arc::new(shape));
    }

    /// Adds a folder with `stencils/` and `img/`, to be searched after earlier ones and before the embedded pack.
    pub fn add_folder(&self, folder: impl Into<PathBuf>) {
        let (mut sources, source) = (lock(&self.0.sources), Source::Folder(folder.into()));
        if !sources.contains(&source) {
            let last = sources.len() - 1;
            sources.insert(last, source);
        }
    }

    /// The names of the shapes that are code and not stencils, in order.
    pub fn names(&self) -> Vec<String> {
        let mut names: Vec<_> = lock(&self.0.shapes).keys().cloned().collect();
        names.sort();
        names
    }

    /// Binds a style to its shape, or to a placeholder if that is not available.
    pub fn figure(&self, style: impl Into<Arc<ResolvedStyle>>) -> Figure {
        let style = style.into();
        let shape = (self.find(style.shape()))
            .unwrap_or_else(|warning| Arc::new(move |p: &mut Painter| builtin::missing_shape(p, &warning)));
        Figure::new(self.clone(), style, shape)
    }

    /// Draws an edge whose shape belongs to a library, such as `mxgraph.arrows2.wedgeArrow`, along its route.
    /// There is nothing for any other edge.
    #[doc(hidden)]
    pub fn draw_edge(&self, style: &ResolvedStyle, route: &[Point]) -> Option<Drawing> {
        let paint = families::edge(style.shape())?;
        let mut painter = Painter::new(self, Frame::new(style, Size::ZERO), Content::default());
        painter.transform = Affine::IDENTITY;
        paint(&mut painter, *route.first()?, *route.last()?);
        Some(painter.finish())
    }

    /// The picture at a location: a `data:` URI, or a path such as `img/lib/mscae/Cloud.svg`.
    #[doc(hidden)]
    pub fn image(&self, location: &str) -> Result<Arc<Image>, Warning> {
        let key = xxhash_rust::xxh3::xxh3_128(location.as_bytes());
        if let Some(image) = lock(&self.0.images).get(&key).and_then(Weak::upgrade) {
            return Ok(image);
        }
        let image = Arc::new(self.load_image(location.trim())?);
        let mut images = lock(&self.0.images);
        if images.len() == images.capacity() {
            images.retain(|_, image| image.strong_count() > 0);
        }
        images.insert(key, Arc::downgrade(&image));
        Ok(image)
    }

    fn load_image(&self, location: &str) -> Result<Image, Warning> {
        let damaged =
            |location: &str, reason: String| Warning::DamagedImage { location: quote(location), reason };
        if location.starts_with("data:") {
            let kind = location.split([',', ';']).next().unwrap_or_default();
            return Image::from_data_uri(location).map_err(|error| damaged(kind, error.to_string()));
        }
        match clip_art_path(location)
            .and_then(|path| self.sources().iter().find_map(|source| source.read(&path)))
        {
            Some(bytes) => Image::from_bytes(bytes).map_err(|error| damaged(location, error.to_string())),
            None => Err(Warning::absent_image(location)),
        }
    }

    pub(crate) fn sources(&self) -> Vec<Source> {
        lock(&self.0.sources).clone()
    }

    /// Each source's version of a library, read when the iterator reaches it.
    pub(crate) fn versions(&self, library: &str) -> impl Iterator<Item = Arc<Library>> {
        let path = stencil::library_path(library);
        self.sources().into_iter().filter_map(move |source| {
            let slot = lock(&self.0.libraries).entry((source.clone(), path.clone())).or_default().clone();
            slot.get_or_init(|| source.read(&path).map(|xml| Arc::new(Library::index(xml)))).clone()
        })
    }

    pub(crate) fn find(&self, name: &str) -> Result<Arc<dyn Shape>, Warning> {
        if let Some(shape) = lock(&self.0.shapes).get(name) {
            return Ok(shape.clone());
        }
        let damaged = |name: &str, reason| Warning::DamagedStencil { name: quote(name), reason };
        if let Some(packed) = name.strip_prefix("stencil(") {
            let stencil = stencil::unpack(packed.trim_end_matches(')'));
            return Ok(Arc::new(stencil.map_err(|reason| damaged("stencil(…)", reason))?));
        }
        // A stencil's own name may hold dots too, so any of the last few may be the one after the library's.
        let key = if name.len() <= LONGEST_NAME { name.to_lowercase() } else { String::new() };
        let found = (key.rmatch_indices('.').take(4))
            .find_map(|(dot, _)| self.versions(&key[..dot]).find_map(|library| library.get(&key[dot + 1..])));
        match found {
            Some(Ok(stencil)) => Ok(stencil),
            Some(Err(reason)) => Err(damaged(name, reason)),
            None => Err(Warning::absent_shape(name)),
        }
    }
}

impl Default for Registry {
    fn default() -> Self {
        Self::new()
    }
}

impl fmt::Debug for Registry {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Registry").field("sources", &self.sources()).finish_non_exhaustive()
    }
}
