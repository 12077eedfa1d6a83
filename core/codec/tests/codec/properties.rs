//! What holds after any edits.

use edgewise_codec::{
    Codec, Document, Side, decode_patch, diff, encode_patch, highlight, merge, merge_with, morph,
};
use fastrand::Rng;

use crate::{edits::edit_often, support::*};

fn for_seeds(check: impl Fn(&mut Rng, u64)) {
    let count = std::env::var("EDGEWISE_SEEDS").map_or(60, |count| count.parse().unwrap());
    (0..count).for_each(|seed| check(&mut Rng::with_seed(seed), seed));
}

/// An edited copy, as saved and read again. `prefix` starts its new ids.
fn edited(document: &Document, rng: &mut Rng, prefix: &str, count: usize) -> Document {
    let mut copy = document.snapshot();
    copy.pages[0].model.options_mut().id_prefix = prefix.into();
    edit_often(&mut copy.pages[0].model, rng, count);
    read(text(&copy))
}

#[test]
fn replaying_encoded_changes_gives_an_equal_model() {
    for_seeds(|rng, seed| {
        let mut model = read(RICH).pages.remove(0).model;
        let (mut replica, tracker) = (model.snapshot(), model.track());
        for step in 0..30 {
            match rng.u8(..20) {
                0..4 => drop(model.undo()),
                4..6 => drop(model.redo()),
                6 => drop(Codec::default().decode_into(&clean(), &mut model).unwrap()),
                count => edit_often(&mut model, rng, usize::from(count) / 4),
            }
            let changes = model.take_changes(&tracker);
            let xml = encode_patch(&model.patch(&changes).unwrap());
            replica.apply_patch(&decode_patch(&xml).unwrap()).unwrap();
            assert_eq!(replica, model, "seed {seed}, step {step}: {xml}");
        }
    });
}

#[test]
fn what_is_saved_reads_back_equal() {
    for_seeds(|rng, seed| {
        let mut document = read(RICH.replace(r#"source="gone" "#, ""));
        for round in 0..4 {
            edit_often(&mut document.pages[0].model, rng, 8);
            let saved = text(&document);
            let again = read(&saved);
            assert_eq!(again, document, "seed {seed}, round {round}: {saved}");
            assert_eq!(text(&again), saved, "seed {seed}");
            assert_eq!(
                read(Codec::default().encode(&again.pages[0].model)).pages[0].model,
                again.pages[0].model
            );
            document = again;
        }
    });
}

#[test]
fn morphing_gives_the_target_in_one_step() {
    for_seeds(|rng, seed| {
        let base = edited(&read(RICH), rng, "", 20);
        let [from, to] = [(); 2].map(|()| edited(&base, rng, "", 12).pages.remove(0).model);
        let mut model = from.snapshot();
        morph(&mut model, &to).unwrap();
        assert_eq!(model, to, "seed {seed}");
        let revision = model.revision();
        morph(&mut model, &to).unwrap();
        assert_eq!(model.revision(), revision, "seed {seed}");
        model.undo();
        assert_eq!(model, from, "seed {seed}");
        assert!(highlight(&from, &to).cell_count() >= from.cell_count().max(to.cell_count()));
    });
}

#[test]
fn merging_with_an_unchanged_or_equal_side_gives_the_other() {
    for_seeds(|rng, seed| {
        let base = edited(&read(RICH), rng, "", 20);
        let changed = edited(&base, rng, "x", 15);
        for (ours, theirs) in [(&base, &changed), (&changed, &base), (&changed, &changed)] {
            let merged = merge(&base, ours, theirs);
            assert_eq!(merged.conflicts, [], "seed {seed}");
            assert_eq!(diff(&merged.document, &changed), Default::default(), "seed {seed}");
        }
    });
}

#[test]
fn any_merge_opens_and_by_default_loses_no_new_cell() {
    for_seeds(|rng, seed| {
        let base = edited(&read(RICH), rng, "", 15);
        let [ours, theirs] =
            ["x", if seed % 2 == 0 { "x" } else { "y" }].map(|prefix| edited(&base, rng, prefix, 15));
        let merged = merge(&base, &ours, &theirs);
        assert_eq!(read(text(&merged.document)), merged.document, "seed {seed}");
        for side in [&ours, &theirs] {
            let is_kept = |id: &&str| {
                base.pages[0].model.find(id).or(merged.document.pages[0].model.find(id)).is_some()
            };
            assert!(ids(&side.pages[0].model).iter().all(is_kept), "seed {seed}");
        }
        assert_eq!(
            merged.conflicts.is_empty(),
            merge(&base, &theirs, &ours).conflicts.is_empty(),
            "seed {seed}"
        );

        let coin = std::cell::RefCell::new(rng.fork());
        let chosen = merge_with(&base, &ours, &theirs, &|_| {
            coin.borrow_mut().choice([Some(Side::Ours), Some(Side::Theirs), None])?
        });
        assert_eq!(read(text(&chosen.document)), chosen.document, "seed {seed}");
    });
}
