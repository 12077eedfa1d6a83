use edgewise_scene::{PageContext, Scene};

use super::desk::{Desk, boxes, edge, vertex};

fn names(desk: &Desk) -> Vec<&str> {
    desk.editor.file().pages.iter().map(|page| page.name.as_str()).collect()
}

#[test]
fn undo_crosses_pages_and_brings_back_the_selection() {
    let mut desk = Desk::new(&boxes());
    let original = desk.editor.file().snapshot();
    desk.select(&["a"]);
    let actions = [
        "delete",
        "add-page",
        "insert ellipse",
        "rename-page 1:Two",
        "move-page 1:0",
        "duplicate-page",
        "delete-page 2",
    ];
    actions.into_iter().for_each(|action| desk.run(action));
    assert_eq!((names(&desk).len(), names(&desk)[0]), (2, "Two"));
    let result = desk.editor.file().snapshot();
    actions.iter().for_each(|_| desk.run("undo"));
    assert_eq!((desk.editor.file(), desk.selected()), (&original, vec!["a".to_owned()]));
    actions.iter().for_each(|_| desk.run("redo"));
    assert_eq!(desk.editor.file(), &result);
}

#[test]
fn an_action_cancels_the_drag_under_way() {
    let mut desk = Desk::new(&boxes());
    desk.pull(&[(160.0, 130.0), (300.0, 300.0)]);
    desk.run("to-front");
    desk.pointer("up", (300.0, 300.0), 0);
    assert_eq!((desk.bounds("a"), desk.children("1").concat()), ([100, 100, 120, 60], "bca".into()));
}

const ACTIONS: &str = "delete,duplicate,group,ungroup,remove-from-group,enter-group,exit-group,collapse,expand,turn,\
    autosize,reverse,split,add-port,add-edge-label,connect,add-next down,align top,distribute vertical,insert table,\
    table-insert row-above,table-insert column-after,table-delete-row,table-delete-column,table-merge,select-all,\
    select-next,select-parent,select-edges,undo,redo,lock,to-back,clear-waypoints,tool sketch,tool eraser,tool connect,\
    tool select,tool select,tool select,set-geometry width=50,set-style rounded=1,edit-label,walk up";

#[test]
fn after_any_use_the_scene_is_true_and_undo_restores_the_page() {
    let actions: Vec<_> = ACTIONS.split(',').collect();
    for seed in 0..std::env::var("EDGEWISE_SEEDS").map_or(12, |count| count.parse().unwrap()) {
        let mut random = fastrand::Rng::with_seed(seed);
        let stack =
            vertex("s", "1", [250, 250, 200, 200], "swimlane;childLayout=stackLayout;horizontalStack=0;");
        let edges = [edge("e", "a", "c", "edgeStyle=orthogonalEdgeStyle;"), edge("f", "b", "b", "")];
        let mut desk = Desk::new(&[stack, boxes().concat(), edges.concat()]);
        let original = desk.model().snapshot();
        for _ in 0..60 {
            let marks: Vec<_> = desk.editor.page().scene.states().map(|state| state.bounds()).collect();
            let mut spot = || {
                let bounds = random
                    .choice(&marks)
                    .copied()
                    .unwrap_or_default()
                    .inset(f64::from(random.u8(..2)) * 22.0);
                let mut share = || f64::from(random.u8(..3)) / 2.0;
                (bounds.x0 + share() * bounds.width(), bounds.y0 + share() * bounds.height())
            };
            let path = [spot(), spot(), spot()];
            desk.keys = ["", "", "", "", "shift", "ctrl", "alt"][random.usize(..7)];
            desk.kind = ["mouse", "mouse", "touch", "pen"][random.usize(..4)];
            match random.u8(..5) {
                0 => desk.click(path[0]),
                1 | 2 => desk.sweep(&path),
                _ => desk.run(actions[random.usize(..actions.len())]),
            }
            assert_eq!(desk.model().update_level(), 0, "seed {seed}");
        }
        let shown =
            |scene: &Scene| scene.states().map(|state| (state.cell(), state.bounds())).collect::<Vec<_>>();
        assert_eq!(
            shown(desk.editor.page().scene),
            shown(&Scene::new(desk.model(), PageContext::default())),
            "seed {seed}"
        );
        (0..60).for_each(|_| desk.run("undo"));
        assert_eq!(desk.model(), &original, "seed {seed}");
    }
}
