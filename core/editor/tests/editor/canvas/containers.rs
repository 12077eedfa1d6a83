use serde_json::json;

use super::desk::{Desk, boxes, vertex};

fn lane() -> Desk {
    Desk::new(&[vertex("lane", "1", [700, 100, 300, 300], "swimlane;"), boxes().concat()])
}

fn list() -> Desk {
    let style =
        "swimlane;startSize=30;childLayout=stackLayout;horizontalStack=0;resizeParent=1;resizeParentMax=0;";
    let items = [("x", 30), ("y", 70), ("z", 110)].map(|(id, y)| vertex(id, "list", [0, y, 200, 40], ""));
    Desk::new(&[vertex("list", "1", [700, 100, 200, 150], style), items.concat(), boxes().concat()])
}

/// Three by three cells of 80 by 40, from 520, 340.
fn table() -> (Desk, String) {
    let mut desk = Desk::new(&[]);
    desk.edit("insert table");
    let table = desk.selected().remove(0);
    assert_eq!(desk.bounds(&table), [520, 340, 240, 120]);
    (desk, table)
}

#[test]
fn a_shape_drops_into_a_lane_which_grows_and_comes_out_again() {
    let mut desk = lane();
    desk.drag(&[(160.0, 130.0), (980.0, 300.0)]);
    assert_eq!((desk.parent("a"), desk.bounds("a")), ("lane", [920, 270, 120, 60]));
    assert_eq!(desk.bounds("lane"), [700, 100, 340, 300]);
    desk.drag(&[(980.0, 300.0), (260.0, 630.0)]);
    assert_eq!((desk.parent("a"), desk.bounds("a")), ("1", [200, 600, 120, 60]));
}

#[test]
fn one_click_folds_and_unfolds() {
    let mut desk = list();
    desk.click((712.0, 112.0));
    assert_eq!((desk.cell("list").collapsed, desk.bounds("list")), (true, [700, 100, 200, 30]));
    desk.click((712.0, 112.0));
    assert_eq!((desk.cell("list").collapsed, desk.bounds("list")), (false, [700, 100, 200, 150]));
}

#[test]
fn a_stack_reorders_takes_in_and_closes_up() {
    let mut desk = list();
    desk.drag(&[(780.0, 150.0), (780.0, 205.0)]);
    assert_eq!(desk.children("list"), ["y", "x", "z"]);
    desk.drag(&[(160.0, 130.0), (790.0, 140.0)]);
    assert_eq!((desk.bounds("a"), desk.bounds("list")), ([700, 130, 200, 60], [700, 100, 200, 210]));
    desk.edit("delete");
    assert_eq!((desk.bounds("y"), desk.bounds("list")), ([700, 130, 200, 40], [700, 100, 200, 150]));
}

#[test]
fn a_stack_stretches_its_items() {
    let mut desk = list();
    desk.click((830.0, 112.0));
    desk.edit("set-geometry width=260");
    assert_eq!(desk.bounds("z"), [700, 210, 260, 40]);
}

#[test]
fn a_group_scales_turns_and_dissolves() {
    let mut desk = Desk::with_edge("");
    desk.select(&["a", "b"]);
    desk.edit("group");
    let group = desk.selected().remove(0);
    assert_eq!((desk.bounds(&group), desk.parent("e")), ([100, 100, 520, 60], group.as_str()));
    desk.edit("set-geometry height=120");
    desk.edit("turn");
    assert_eq!((desk.bounds("a"), desk.style("a", "rotation")), ([300, -100, 120, 120], Some("90")));
    desk.edit("ungroup");
    assert_eq!(
        (desk.children("1"), desk.bounds("a")),
        (["a", "b", "e", "c"].map(String::from).into(), [300, -100, 120, 120])
    );
}

#[test]
fn rows_and_columns_come_and_go() {
    let (mut desk, table) = table();
    desk.edit("table-insert row-below");
    desk.edit("table-insert column-before");
    assert_eq!(desk.bounds(&table), [520, 340, 320, 160]);
    desk.edit("table-delete-row");
    desk.edit("table-delete-column");
    assert_eq!(desk.bounds(&table), [520, 340, 240, 120]);
}

#[test]
fn a_divider_resizes_a_whole_column() {
    let (mut desk, table) = table();
    desk.drag(&[(600.0, 340.0), (650.0, 340.0)]);
    let last_row = desk.children(&desk.children(&table)[2]);
    assert_eq!(
        [desk.bounds(&last_row[0]), desk.bounds(&last_row[1])],
        [[520, 420, 130, 40], [650, 420, 80, 40]]
    );
}

#[test]
fn cells_merge_and_split() {
    let (mut desk, table) = table();
    let first = desk.children(&desk.children(&table)[0]).remove(0);
    desk.click((560.0, 360.0));
    assert_eq!(desk.selected(), [first.as_str()]);
    desk.keys = "shift";
    desk.click((640.0, 400.0));
    desk.edit("table-merge");
    assert_eq!(desk.bounds(&first), [520, 340, 160, 80]);
    desk.edit("table-insert row-below");
    assert_eq!(desk.bounds(&first), [520, 340, 160, 120]);
    desk.edit("table-merge");
    assert_eq!(desk.bounds(&first), [520, 340, 80, 40]);
    assert!(desk.model().cells().all(|cell| desk.model()[cell].visible));
}

#[test]
fn a_shape_passes_through_a_lane_without_changing_it() {
    let mut desk = lane();
    desk.drag(&[(160.0, 130.0), (980.0, 300.0), (1040.0, 300.0), (1100.0, 300.0)]);
    assert_eq!((desk.parent("a"), desk.bounds("lane")), ("1", [700, 100, 300, 300]));
}

#[test]
fn a_row_is_dragged_to_another_place_in_its_table() {
    let (mut desk, table) = table();
    let rows = desk.children(&table);
    desk.click((560.0, 360.0));
    desk.click((560.0, 360.0));
    desk.drag(&[(560.0, 360.0), (560.0, 600.0)]);
    assert_eq!(desk.children(&table), [&rows[1][..], &rows[2], &rows[0]]);
}

#[test]
fn a_row_offers_its_own_arrows_and_is_duplicated_whole() {
    let (mut desk, table) = table();
    let middle = desk.children(&table).remove(1);
    desk.click((560.0, 400.0));
    desk.edit("duplicate");
    assert_eq!((desk.children(&table)[2..3].to_vec(), desk.bounds(&table)[3]), (desk.selected(), 160));
    desk.hover((700.0, 400.0));
    desk.keys = "alt";
    desk.sweep(&[(782.0, 400.0), (900.0, 400.0)]);
    assert_eq!(desk.ends(&desk.edges()[0]), [&middle, ""]);
}

/// Lanes `x`, `y` and `z` of 120 each, from 126, 100. `s` is in the first.
fn pool() -> Desk {
    const LANE: &str = "swimlane;horizontal=0;startSize=26;";
    let style = format!("{LANE}childLayout=stackLayout;resizeParent=1;resizeParentMax=0;horizontalStack=0;");
    let lanes = [("x", 0), ("y", 120), ("z", 240)].map(|(id, y)| vertex(id, "pool", [26, y, 454, 120], LANE));
    let shape = vertex("s", "x", [64, 30, 120, 60], "");
    Desk::new(&[vertex("pool", "1", [100, 100, 480, 360], &style), lanes.concat(), shape])
}

#[test]
fn a_lane_dropped_on_a_sibling_takes_its_turn() {
    for (from, to, order) in [
        (420.0, 300.0, ["x", "z", "y"]),
        (420.0, 320.0, ["x", "z", "y"]),
        (180.0, 300.0, ["y", "x", "z"]),
        (180.0, 420.0, ["y", "z", "x"]),
    ] {
        let mut desk = pool();
        desk.drag(&[(139.0, from), (139.0, to)]);
        assert_eq!(desk.children("pool"), order);
        assert_eq!(desk.bounds("pool"), [100, 100, 480, 360]);
    }
}

#[test]
fn a_pool_grows_with_the_flow_in_its_lane() {
    let mut desk = pool();
    desk.select(&["s"]);
    desk.edit("add-next right");
    desk.edit("add-next right");
    let last = desk.selected().remove(0);
    assert_eq!((desk.parent(&last), desk.bounds(&last)), ("x", [550, 130, 120, 60]));
    assert_eq!([desk.bounds("pool"), desk.bounds("z")], [[100, 100, 590, 360], [126, 340, 564, 120]]);
}

#[test]
fn a_flow_goes_on_in_the_next_lane_and_never_leaves_the_pool() {
    let mut desk = pool();
    desk.select(&["s"]);
    desk.edit("add-next down");
    assert_eq!(desk.parent(&desk.selected()[0]), "y");
    for direction in ["down", "down", "left", "up", "up", "up", "up"] {
        desk.edit(&format!("add-next {direction}"));
        let added = desk.selected().remove(0);
        let ([x, y, width, height], lane) = (desk.bounds(&added), desk.bounds(desk.parent(&added)));
        assert_eq!(desk.parent(desk.parent(&added)), "pool");
        assert!(x >= lane[0] + 26 && x + width <= lane[0] + lane[2], "{direction}");
        assert!(y >= lane[1] && y + height <= lane[1] + lane[3], "{direction}");
    }
}

#[test]
fn folding_buttons_shrink_with_their_titles() {
    let mut desk = list();
    desk.editor.set_camera(edgewise_display::Camera { zoom: 0.5, ..desk.editor.page().camera });
    desk.click((726.0, 124.0));
    assert!(!desk.cell("list").collapsed);
    desk.click((712.0, 112.0));
    assert!(desk.cell("list").collapsed);
}

#[test]
fn tab_goes_from_cell_to_cell_across_rows() {
    let (mut desk, table) = table();
    let cells: Vec<_> = desk.children(&table).iter().flat_map(|row| desk.children(row)).collect();
    for cell in &cells {
        desk.run("select-next");
        assert_eq!(desk.selected(), [cell.as_str()]);
    }
    (0..3).for_each(|_| desk.run("select-previous"));
    assert_eq!(desk.selected(), [cells[5].as_str()]);
}

#[test]
fn text_for_a_row_goes_into_its_first_cell() {
    for by_typing in [true, false] {
        let (mut desk, table) = table();
        let row = desk.children(&table).remove(1);
        desk.click((640.0, 400.0));
        desk.run("select-parent");
        assert_eq!(desk.selected(), [row.as_str()]);
        if by_typing {
            desk.send(json!({"type": "startTyping"}))
        } else {
            desk.run("edit-label")
        }
        desk.send(json!({"type": "labelInput", "content": [{"kind": "text", "text": "x"}]}));
        desk.send(json!({"type": "labelDone", "commit": true}));
        assert_eq!(
            [desk.cell(&row).value.label(), desk.cell(&desk.children(&row)[0]).value.label()],
            ["", "x"]
        );
    }
}

#[test]
fn a_duplicated_row_fits_into_merged_cells() {
    for (y, height, shown) in [(360.0, 120, false), (400.0, 80, true)] {
        let (mut desk, table) = table();
        let merged = desk.children(&desk.children(&table)[0]).remove(0);
        desk.click((560.0, 360.0));
        desk.keys = "shift";
        desk.click((560.0, 400.0));
        desk.keys = "";
        desk.edit("table-merge");
        desk.click((720.0, y));
        desk.edit("duplicate");
        let twin = desk.children(&desk.selected()[0]).remove(0);
        assert_eq!((desk.bounds(&merged)[3], desk.cell(&twin).visible), (height, shown));
        assert_eq!((desk.style(&twin, "rowspan"), desk.bounds(&table)[3]), (None, 160));
    }
}

#[test]
fn the_next_shape_below_a_row_is_a_row() {
    let (mut desk, table) = table();
    desk.click((640.0, 400.0));
    desk.run("select-parent");
    desk.edit("add-next down");
    assert_eq!((desk.bounds(&table)[3], desk.edges().len()), (160, 0));
}

#[test]
fn an_item_of_a_list_grows_with_its_lines() {
    let mut desk = list();
    desk.double_click((800.0, 150.0));
    desk.send(json!({"type": "labelInput", "content": [{"kind": "text", "text": "1\n2\n3\n4\n5"}]}));
    desk.send(json!({"type": "labelDone", "commit": true}));
    let height = desk.bounds("x")[3];
    assert!(height > 60);
    assert_eq!((desk.bounds("y")[1], desk.bounds("list")[3]), (130 + height, 110 + height));
}
