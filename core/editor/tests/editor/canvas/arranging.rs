use super::desk::{Desk, boxes, vertex};

#[test]
fn shapes_align_distribute_and_match() {
    let places = [("p", [100, 100, 100, 40]), ("q", [220, 200, 60, 80]), ("r", [500, 300, 40, 40])];
    let mut desk = Desk::new(&places.map(|(id, bounds)| vertex(id, "1", bounds, "")));
    desk.run("select-all");
    desk.edit("align bottom");
    desk.edit("distribute horizontal");
    assert_eq!(desk.bounds("q"), [320, 260, 60, 80]);
    desk.edit("match-size horizontal");
    assert_eq!(desk.bounds("r"), [500, 300, 100, 40]);
}

#[test]
fn paint_order_changes() {
    let mut desk = Desk::new(&boxes());
    desk.select(&["a"]);
    for (action, order) in
        [("bring-forward", "bac"), ("to-front", "bca"), ("send-backward", "bac"), ("to-back", "abc")]
    {
        desk.edit(action);
        assert_eq!(desk.children("1").concat(), order);
    }
}

#[test]
fn autosize_fits_the_label_about_its_middle() {
    let mut desk = Desk::new(&boxes());
    desk.select(&["a"]);
    desk.edit("autosize");
    let [x, y, width, height] = desk.bounds("a");
    assert!(width < 60 && height < 40, "{width} by {height}");
    assert_eq!((2 * x + width, 2 * y + height), (320, 260));
}
