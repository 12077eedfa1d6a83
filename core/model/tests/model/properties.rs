//! What holds after any run of edits.

use std::collections::HashSet;

use edgewise_model::{Cell, CellKey, EdgeMerge, EditOptions, End, Error, Geometry, Model, Position};
use fastrand::Rng;

fn random_step(model: &mut Model, rng: &mut Rng) -> Result<(), Error> {
    // Any key at all, so that removed cells are edited, connected and put back too.
    let mut any = || CellKey::from_index(rng.usize(..model.key_bound()));
    let (a, b, c) = (any(), any(), any());
    let id = format!("{}", rng.u8(..24));
    match rng.u8(..21) {
        0..=3 => drop(model.add(a, Cell::vertex("v", Geometry::new(rng.f64(), 2.0, 3.0, 4.0)).with_id(id))?),
        4 | 5 => drop(model.add_edge(a, Cell::edge("e"), Some(b), Some(c))?),
        6 => drop(model.add(a, Cell::port(0.5, 1.0))?),
        7 | 8 => model.insert(a, b, Position::Index(rng.usize(..4)))?,
        9 => model.remove(a)?,
        10 => model.set_terminal(a, End::BOTH[rng.usize(..2)], rng.bool().then_some(b))?,
        11 => model.set_value(a, model[a].value.with_attribute("n", &id)),
        12 => model.set_style(a, model[a].style.with("k", &id)),
        13 => model.update_geometry(a, |geometry| geometry.set_points(vec![(1.0, rng.f64()).into()])),
        14 => (model.set_visible(a, rng.bool()), model.set_collapsed(b, rng.bool())).0,
        15 => model.set_id(a, id)?,
        16 => (model.to_front(&[a, b]), model.to_back(&[c])).0,
        17 => model.set_attribute("background", rng.bool().then_some(&id)),
        18 if model.descendants(a).count() < 8 => {
            let clone = model.clone_cell(a);
            model.insert(b, clone, Position::First)?;
        }
        19 if model.cell_count() < 20 => {
            drop(model.merge_children(&model.snapshot(), model.root(), a, EdgeMerge::CloneAll)?);
        }
        20 if rng.u8(..8) == 0 => model.set_root(a)?,
        _ => {}
    }
    Ok(())
}

fn random_transaction(model: &mut Model, rng: &mut Rng, depth: u8) -> Result<(), Error> {
    let options = if rng.u8(..5) == 0 { EditOptions::INSIGNIFICANT } else { EditOptions::SIGNIFICANT };
    model.transact_with(options, |model| {
        for _ in 0..rng.u8(1..6) {
            let nested = depth < 2 && rng.u8(..6) == 0;
            let _refused =
                if nested { random_transaction(model, rng, depth + 1) } else { random_step(model, rng) };
        }
        if rng.u8(..8) == 0 { Err(Error::Custom("abandoned".into())) } else { Ok(()) }
    })
}

fn assert_sound(model: &Model) {
    let cells: Vec<_> = model.cells().collect();
    assert_eq!(cells.len(), model.cell_count());
    assert_eq!(cells.iter().map(|&cell| &model[cell].id).collect::<HashSet<_>>().len(), cells.len());
    assert!(cells.windows(2).all(|pair| model.compare(pair[0], pair[1]).is_lt()));
    for &cell in &cells {
        assert_eq!(model.find(&model[cell].id), Some(cell));
        for terminal in End::BOTH.into_iter().filter_map(|end| model.terminal(cell, end)) {
            assert!(model.contains(terminal));
            assert_eq!(model.edges(terminal).filter(|&edge| edge == cell).count(), 1);
        }
        assert!(model.edges(cell).all(|edge| model.contains(edge)));
    }
}

fn start(seed: u64) -> (Model, Rng) {
    let mut model = Model::new();
    model.options_mut().remove_empty_groups = seed.is_multiple_of(3);
    (model, Rng::with_seed(seed))
}

#[test]
fn undoing_all_restores_the_start_and_redoing_all_the_result() {
    for seed in 0..150 {
        let (mut model, mut rng) = start(seed);
        for _ in 0..30 {
            let before = model.snapshot();
            if random_transaction(&mut model, &mut rng, 0).is_err() {
                assert_eq!(model, before, "seed {seed}: a failed transaction left a trace");
            }
            assert_sound(&model);
        }
        let result = model.snapshot();
        while model.undo() {
            assert_sound(&model);
        }
        assert_eq!(model, Model::new(), "seed {seed}");
        while model.redo() {}
        assert_eq!(model, result, "seed {seed}");
    }
}

#[test]
fn a_replica_that_replays_patches_ends_equal() {
    for seed in 0..200 {
        let (mut model, mut rng) = start(seed);
        let (tracker, mut replica) = (model.track(), Model::new());
        for _ in 0..20 {
            for _ in 0..rng.u8(1..4) {
                match rng.u8(..8) {
                    0 => drop(model.undo()),
                    1 => drop(model.redo()),
                    _ => drop(random_transaction(&mut model, &mut rng, 0)),
                }
            }
            let changes = model.take_changes(&tracker);
            let outcome = replica.apply_patch(&model.patch(&changes).unwrap());
            assert_eq!(outcome, Ok(()), "seed {seed}");
            assert_eq!(replica, model, "seed {seed}");
        }
    }
}

#[test]
fn order_survives_endless_insertion_at_one_place() {
    let (mut model, layer) = crate::blank();
    let first = crate::vertex(&mut model, layer, "first");
    let last = crate::vertex(&mut model, layer, "last");
    for index in 0..2000 {
        let cell = model.create(Cell::default());
        model
            .insert(layer, cell, if index % 3 == 0 { Position::After(first) } else { Position::Before(last) })
            .unwrap();
    }
    assert_sound(&model);
}
