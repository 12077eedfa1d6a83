//! Three-way merging of the order of siblings or pages.

use rustc_hash::{FxHashMap, FxHashSet};

use super::Three;
use crate::compare::matching::displaced;

/// Our order, in which each item that only they added or moved follows what it follows in theirs.
pub(super) fn merge(lists: &Three<Vec<usize>>) -> Vec<usize> {
    if lists.theirs == lists.ours {
        return lists.ours.clone();
    }
    let ranks: FxHashMap<_, _> = lists.base.iter().enumerate().map(|(rank, &item)| (item, rank)).collect();
    let moved = |list: &[usize]| -> FxHashSet<usize> {
        let (items, former): (Vec<_>, Vec<_>) =
            list.iter().filter_map(|item| Some((*item, *ranks.get(item)?))).unzip();
        items.into_iter().zip(displaced(&former)).filter_map(|(item, moved)| moved.then_some(item)).collect()
    };
    let (moved_by_us, moved_by_them) = (moved(&lists.ours), moved(&lists.theirs));
    let in_ours: FxHashSet<_> = lists.ours.iter().collect();
    let follows_theirs = |item: &usize| {
        !in_ours.contains(item) || (moved_by_them.contains(item) && !moved_by_us.contains(item))
    };

    let mut followers: FxHashMap<Option<usize>, Vec<usize>> = FxHashMap::default();
    let mut anchor = None;
    for &item in &lists.theirs {
        if follows_theirs(&item) {
            followers.entry(anchor).or_default().push(item);
        } else if !moved_by_us.contains(&item) || moved_by_them.contains(&item) {
            // What they put in front should not go to the back along with a neighbour that we sent there.
            anchor = Some(item);
        }
    }
    let mut merged = followers.remove(&None).unwrap_or_default();
    for &item in lists.ours.iter().filter(|item| !follows_theirs(item)) {
        merged.push(item);
        merged.extend(followers.remove(&Some(item)).into_iter().flatten());
    }
    merged
}
