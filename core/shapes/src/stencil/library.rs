//! A file of stencils. Opening one only finds where each starts; a stencil is parsed when it is first used.

use std::{
    ops::Range,
    sync::{Arc, OnceLock},
};

use kurbo::Size;
use rustc_hash::FxHashMap;

use super::{Stencil, parse};

/// Libraries whose files do not lie where their names say.
const MOVED: [(&str, &str); 6] = [
    ("android", "android/android"),
    ("veeam", "veeam/veeam"),
    ("veeam2", "veeam/veeam2"),
    ("pid.pumps_-_din", "pid/pumps_din"),
    ("pid.pumps_-_iso", "pid/pumps_iso"),
    ("pid.compressors_-_iso", "pid/compressors_iso"),
];

/// The file of a library: `mxgraph.cisco.routers` is `stencils/cisco/routers.xml`.
pub(crate) fn library_path(name: &str) -> String {
    let name = name.strip_prefix("mxgraph.").unwrap_or(name);
    let moved = MOVED.iter().find(|moved| moved.0 == name);
    format!("stencils/{}.xml", moved.map_or_else(|| name.replace('.', "/"), |moved| moved.1.into()))
}

/// The name of the library at a path such as `cisco/routers`.
pub(crate) fn library_name(stem: &str) -> String {
    let moved = MOVED.iter().find(|moved| moved.1 == stem);
    format!("mxgraph.{}", moved.map_or_else(|| stem.replace('/', "."), |moved| moved.0.into()))
}

pub(crate) struct Library {
    xml: Vec<u8>,
    entries: Vec<Entry>,
    by_key: FxHashMap<String, usize>,
}

pub(crate) struct Entry {
    pub(crate) title: String,
    /// The title as styles spell it.
    pub(crate) key: String,
    pub(crate) size: Size,
    bytes: Range<usize>,
    stencil: OnceLock<Result<Arc<Stencil>, String>>,
}

impl Library {
    pub(crate) fn index(xml: Vec<u8>) -> Self {
        let is_tag = |start: &usize| xml.get(start + "<shape".len()).is_some_and(u8::is_ascii_whitespace);
        let mut starts: Vec<_> = memchr::memmem::find_iter(&xml, "<shape").filter(is_tag).collect();
        starts.push(xml.len());
        let entry = |pair: &[usize]| {
            let source = &xml[pair[0]..pair[1]];
            // The start tag ends before the next tag begins.
            let head = memchr::memchr(b'<', &source[1..]).map_or(source, |end| &source[..=end]);
            let (title, size) = parse::heading(&String::from_utf8_lossy(head))?;
            let key = title.replace(' ', "_").to_lowercase();
            Some(Entry { title, key, size, bytes: pair[0]..pair[1], stencil: OnceLock::new() })
        };
        let entries: Vec<_> = starts.windows(2).filter_map(entry).collect();
        let by_key = entries.iter().enumerate().map(|(index, entry)| (entry.key.clone(), index)).collect();
        Self { xml, entries, by_key }
    }

    pub(crate) fn entries(&self) -> impl Iterator<Item = &Entry> {
        self.entries.iter()
    }

    pub(crate) fn get(&self, key: &str) -> Option<Result<Arc<Stencil>, String>> {
        let entry = &self.entries[*self.by_key.get(key)?];
        let parse = || parse::stencil(&String::from_utf8_lossy(&self.xml[entry.bytes.clone()])).map(Arc::new);
        Some(entry.stencil.get_or_init(parse).clone())
    }
}
