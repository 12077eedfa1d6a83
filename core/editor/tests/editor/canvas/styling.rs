use super::desk::{Desk, boxes};

#[test]
fn a_key_goes_only_where_it_means_something() {
    let mut desk = Desk::with_edge("");
    desk.run("select-all");
    desk.edit("set-style strokeColor=#ff0000;endArrow=oval;html=");
    assert_eq!(desk.cell("a").style.as_str(), "strokeColor=#ff0000;");
    assert_eq!(desk.cell("e").style.as_str(), "strokeColor=#ff0000;endArrow=oval;");
}

#[test]
fn a_mixed_selection_first_becomes_all_bold() {
    let mut desk = Desk::new(&boxes());
    desk.select(&["a"]);
    desk.edit("set-style fontStyle=3");
    desk.select(&["a", "b"]);
    for wanted in [["3", "1"], ["2", "0"]] {
        desk.edit("bold");
        assert_eq!(["a", "b"].map(|id| desk.style(id, "fontStyle")), wanted.map(Some));
    }
}

#[test]
fn a_look_is_copied_without_the_shape_and_can_be_the_default() {
    let mut desk = Desk::new(&boxes());
    desk.select(&["a"]);
    desk.edit("set-style shape=cloud;fillColor=#00ff00");
    desk.run("copy-style");
    desk.run("set-default-style");
    desk.select(&["b"]);
    desk.edit("paste-style");
    assert_eq!(desk.cell("b").style.as_str(), "html=1;fillColor=#00ff00;");
    desk.edit("insert ellipse");
    assert_eq!(desk.style(&desk.selected()[0], "fillColor"), Some("#00ff00"));
}

#[test]
fn a_bare_group_passes_a_style_to_its_members() {
    let mut desk = Desk::new(&boxes());
    desk.select(&["a", "b"]);
    desk.edit("group");
    desk.edit("set-style fillColor=#0000ff");
    assert_eq!(
        [desk.style("a", "fillColor"), desk.style(&desk.selected()[0], "fillColor")],
        [Some("#0000ff"), None]
    );
}
