//! Keeps an edited cell's text as close to the old one as it can be.

use std::collections::VecDeque;

use edgewise_model::Attributes;
use hashbrown::HashMap;

use crate::xml::{Layout, StartTag, Tokens, Writer};

/// `new`, with each tag that `old` also has in its old text, or else with its attributes in their old order.
pub(super) fn respell(new: &str, old: &str, layout: Layout<'_>) -> String {
    let key = |tag: &StartTag<'_>| (tag.name.to_owned(), tag.attributes.get("as").map(String::from));
    let mut old_tags: HashMap<_, VecDeque<_>> = HashMap::new();
    for tag in StartTag::all(&mut Tokens::new(old, 0)) {
        old_tags.entry(key(&tag)).or_default().push_back(tag);
    }
    let mut writer = Writer::new(layout);
    let mut copied = 0;
    for mut tag in StartTag::all(&mut Tokens::new(new, 0)) {
        let Some(before) = old_tags.get_mut(&key(&tag)).and_then(VecDeque::pop_front) else { continue };
        writer.raw(&new[copied..tag.span.start]);
        copied = tag.span.end;
        tag.attributes = in_order_of(&before.attributes, &tag.attributes);
        if (&tag.attributes, tag.empty) == (&before.attributes, before.empty) {
            writer.raw(&old[before.span]);
        } else {
            writer.raw(&tag.to_text(layout));
        }
    }
    writer.raw(&new[copied..]);
    writer.finish()
}

/// An attribute that `old` lacks stays after the one that it follows.
fn in_order_of(old: &Attributes, new: &Attributes) -> Attributes {
    let ranks: HashMap<_, _> = old.iter().zip(1..).map(|((name, _), rank)| (name, rank)).collect();
    let mut rank = 0;
    let mut ranked = Vec::new();
    for (name, value) in new.iter() {
        rank = ranks.get(name).copied().unwrap_or(rank);
        ranked.push((rank, (name, value)));
    }
    // The order of attributes that are data counts when cells are compared, so only the others may change places.
    let is_data = |(_, (name, _)): &&(usize, (&str, &str))| !INTERPRETED.contains(name);
    if ranked.iter().filter(is_data).is_sorted_by_key(|(rank, _)| *rank) {
        ranked.sort_by_key(|&(rank, _)| rank);
    }
    ranked.into_iter().map(|(_, attribute)| attribute).collect()
}

const INTERPRETED: [&str; 17] = [
    "id",
    "value",
    "style",
    "vertex",
    "edge",
    "connectable",
    "collapsed",
    "visible",
    "parent",
    "source",
    "target",
    "x",
    "y",
    "width",
    "height",
    "relative",
    "as",
];
