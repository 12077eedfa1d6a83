//! A patched scene equals a fresh one, and its damage and bounds can be trusted.

use std::collections::BTreeMap;

use edgewise_display::{DisplayList, ItemId, PathPrimitive, text::Label};
use edgewise_model::{Cell, Element, Geometry, Point, Position, Rect};
use edgewise_scene::Scene;
use fastrand::Rng;
use kurbo::{ParamCurve, Shape, StrokeOpts};

use crate::{Sheet, paths, random};

#[derive(Debug, PartialEq)]
struct Seen {
    bounds: Rect,
    origin: Point,
    paths: Vec<PathPrimitive>,
    label: Option<Label>,
}

fn query(scene: &Scene, area: Rect) -> Vec<ItemId> {
    let mut items = Vec::new();
    scene.query(area, &mut items);
    items
}

fn picture(scene: &Scene) -> Vec<(ItemId, Seen)> {
    let see = |id| {
        let item = scene.item(id);
        (
            id,
            Seen {
                bounds: scene.item_bounds(id),
                origin: item.origin,
                paths: paths(&item),
                label: item.label.as_deref().cloned(),
            },
        )
    };
    scene.bounds().map_or(Vec::new(), |bounds| query(scene, bounds)).into_iter().map(see).collect()
}

#[test]
fn a_patched_scene_equals_a_fresh_one_and_damages_every_difference() {
    for seed in 0..12 {
        let (mut sheet, mut rng) = (Sheet::new(), Rng::with_seed(seed));
        sheet.model.options_mut().maintain_edge_parent = seed % 2 == 0;
        let mut before = Vec::new();
        for step in 0..50 {
            let revision = sheet.scene.revision();
            for _ in 0..rng.u8(1..4) {
                if step < 40 {
                    random::edit(&mut sheet.model, &mut rng);
                } else {
                    sheet.model.undo();
                }
            }
            let after = picture(sheet.scene());
            let fresh = Scene::new(&sheet.model, sheet.scene.context().clone());
            let expected = picture(&fresh);
            assert_eq!(
                after.iter().zip(&expected).find(|(got, wanted)| got != wanted),
                None,
                "seed {seed}, step {step}"
            );
            assert_eq!(after.len(), expected.len(), "seed {seed}, step {step}");
            assert_eq!((sheet.scene.bounds(), sheet.scene.warnings()), (fresh.bounds(), fresh.warnings()));

            // What is left without the damaged items must be the same, and in the same order.
            let damage = sheet.scene.damage_since(revision).unwrap();
            let is_damaged = |seen: &Seen| damage.iter().any(|area| area.contains_rect(seen.bounds));
            let intact = |picture| {
                Vec::from_iter(<[(ItemId, Seen)]>::iter(picture).filter(|(_, seen)| !is_damaged(seen)))
            };
            assert_eq!(intact(&before), intact(&after), "seed {seed}, step {step}");
            before = after;
        }
    }
}

#[test]
fn all_paint_lies_inside_item_bounds_and_is_found_by_queries() {
    for seed in 0..8 {
        let (mut sheet, mut rng) = (Sheet::new(), Rng::with_seed(seed));
        (0..60).for_each(|_| random::edit(&mut sheet.model, &mut rng));
        let scene = sheet.scene();
        for (item, seen) in picture(scene) {
            let mut painted: Vec<Point> = Vec::new();
            for part in &seen.paths {
                let solid = part.stroke.clone().map(|(stroke, _)| stroke.with_dashes(0.0, [0.0; 0]));
                let outline =
                    solid.map(|stroke| kurbo::stroke(&part.path, &stroke, &StrokeOpts::default(), 0.1));
                painted.extend(
                    outline
                        .as_ref()
                        .unwrap_or(&part.path)
                        .segments()
                        .flat_map(|side| [side.start(), side.eval(0.5)]),
                );
            }
            if let Some(label) = &seen.label {
                let layout = label.layout();
                let corners = layout.frame.to_path(0.1);
                painted.extend(
                    corners.segments().map(|side| layout.transform * side.start() + seen.origin.to_vec2()),
                );
            }
            for point in painted {
                let found = query(scene, Rect::from_points(point, point)).contains(&item);
                assert!(
                    found && seen.bounds.contains(point),
                    "seed {seed}: {point} of {:?}",
                    style_of(scene, item)
                );
            }
        }
    }
}

fn style_of(scene: &Scene, item: ItemId) -> BTreeMap<&str, &str> {
    scene.state(scene.cell_of(item).unwrap()).unwrap().style().entries().collect()
}

#[test]
fn a_move_damages_only_the_vertex_and_its_edges() {
    let mut sheet = Sheet::new();
    let [a, b, _] = [0, 200, 2000].map(|x| sheet.vertex("", [x, 0, 80, 40]));
    sheet.edge("", a, b);
    let revision = sheet.scene().revision();
    assert_eq!(sheet.scene().damage_since(revision), Some(Vec::new()));
    sheet.model.update_geometry(a, |geometry| geometry.y += 10.0);
    let damage = sheet.scene().damage_since(revision).unwrap();
    assert_eq!(damage.len(), 4);
    assert!(damage.iter().all(|area| area.x1 < 230.0));
}

#[test]
fn renaming_a_layer_damages_only_the_labels_that_show_its_name() {
    let mut sheet = Sheet::new();
    let [shows, _] = [0, 2000].map(|x| sheet.vertex("", [x, 0, 80, 40]));
    sheet.model.set_value(shows, Element::new("object").with("placeholders", "1").with("label", "%zone%"));
    let revision = sheet.scene().revision();
    sheet.model.set_value(sheet.layer, Element::new("object").with("zone", "north"));
    assert_eq!(sheet.state(shows).label(), "north");
    assert!(sheet.scene.damage_since(revision).unwrap().iter().all(|area| area.x1 < 1000.0));
}

#[test]
fn paint_order_survives_many_insertions_at_one_place() {
    let mut sheet = Sheet::new();
    let [first, _] = [0, 1].map(|x| sheet.vertex("", [x, 0, 9, 9]));
    for _ in 0..300 {
        let cell = sheet.model.create(Cell::vertex("", Geometry::default()));
        sheet.model.insert(sheet.layer, cell, Position::After(first)).unwrap();
        sheet.scene();
    }
    assert!(sheet.scene.states().map(|state| state.cell()).eq(sheet.model.children(sheet.layer)));
}
