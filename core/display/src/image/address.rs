//! Where a picture's address leads.

use std::borrow::Cow;

/// Addresses under which files refer to the clip art that we carry.
const CLIP_ART_HOSTS: [&str; 4] = ["app.diagrams.net/", "www.draw.io/", "draw.io/", "viewer.diagrams.net/"];

fn without_scheme(address: &str) -> Option<&str> {
    ["https://", "http://", "//"].iter().find_map(|scheme| address.strip_prefix(scheme))
}

/// Whether an address is on the network.
pub fn is_remote(address: &str) -> bool {
    without_scheme(address).is_some()
}

/// The path below `img/` or `stencils/` that an address names, if it names clip art.
pub fn clip_art_path(address: &str) -> Option<Cow<'_, str>> {
    let path = match without_scheme(address) {
        Some(rest) => CLIP_ART_HOSTS.iter().find_map(|host| rest.strip_prefix(host))?,
        None => address.trim_start_matches("./").trim_start_matches('/'),
    };
    (path.starts_with("img/") || path.starts_with("stencils/"))
        .then(|| percent_encoding::percent_decode_str(path).decode_utf8_lossy())
}
