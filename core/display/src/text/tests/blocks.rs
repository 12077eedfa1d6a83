use super::*;

fn height(html: &str) -> f64 {
    flow(html, 200.0).frame.height().round()
}

#[test]
fn adjoining_margins_collapse() {
    assert_eq!(height("<p>a</p><p>b</p>"), 65.0);
    assert_eq!(height("<div style='margin:20px'><p>a</p><p></p></div>"), 54.0);
    assert_eq!(height("<div style='margin:20px;padding:1px'><p>a</p></div>"), 80.0);
}

#[test]
fn a_block_inside_a_span_takes_its_style_and_adds_no_line() {
    let layout = flow("<font color=red><div>a</div><div>b</div></font>", 200.0);
    assert_eq!((run(&layout, "b").color, layout.frame.height().round()), (RED, 29.0));
}

#[test]
fn a_line_height_in_per_cent_is_inherited_as_a_length() {
    assert_eq!(height("<div style='line-height:200%'><div style='font-size:30px'>a</div></div>"), 24.0);
    assert_eq!(height("<div style='line-height:2'><div style='font-size:30px'>a</div></div>"), 60.0);
}

#[test]
fn lists_are_indented_and_numbered() {
    let layout = flow("<ol start=3><li>a<ol type=i><li value=4>b</ol><li>c</ol>", 200.0);
    assert_eq!(["a", "b", "c"].map(|text| place(&layout, text).0), [40.0, 80.0, 40.0]);
    assert_eq!(
        ["3.", "iv.", "4."].map(|n| place(&layout, n).1),
        ["a", "b", "c"].map(|t| place(&layout, t).1)
    );
}

#[test]
fn a_rule_is_as_wide_as_its_siblings() {
    let layout = flow("<div style='width:50px'>a</div><hr size=1 color=red>", 200.0);
    assert_eq!(rects(&layout, RED)[0], Rect::new(0.0, 20.0, 50.0, 21.0));
}

#[test]
fn columns_line_up_across_rows_and_spans() {
    let layout =
        flow("<table><tr><td rowspan=2>a<td>long text<td>b<tr><td>c<td>d<tr><td colspan=2>e<td>f", 200.0);
    let left = |text| place(&layout, text).0;
    assert_eq!([left("c"), left("d"), left("e"), left("f")], [left("long text"), left("b"), 3.0, left("b")]);
}

#[test]
fn stated_shares_divide_a_table() {
    let layout = flow("<table width=200 cellspacing=0><tr><td width=25% bgcolor=red>a<td>b", 300.0);
    assert_eq!(rects(&layout, RED)[0].width(), 50.0);
}

#[test]
fn collapsed_borders_are_shared() {
    let cell = "<td style='border:2px solid red;width:10px;height:10px;padding:0'>";
    let layout = flow(&format!("<table style='border-collapse:collapse'><tr>{cell}{cell}"), 200.0);
    assert_eq!(layout.frame.size(), Size::new(26.0, 14.0));
}

#[test]
fn a_full_size_table_fills_a_filled_label() {
    let html = "<table style='width:100%;height:100%' cellspacing=0><tr><td bgcolor=red>a<tr><td>b";
    let label = label(html, LabelStyle { overflow: Overflow::Fill, ..style() }, 100.0, 80.0);
    assert_eq!(rects(label.layout(), RED), [Rect::new(0.0, 0.0, 100.0, 40.0)]);
}

#[test]
fn a_picture_keeps_its_shape_and_stands_on_the_baseline() {
    let layout = flow("a<img src='img/clipart/Gear_128x128.png' width=30>", 200.0);
    let Some(Piece::Image { rect, .. }) = layout.pieces.last() else { panic!("no picture") };
    assert_eq!((rect.size(), rect.y1), (Size::new(30.0, 35.0), place(&layout, "a").1.into()));
}

#[test]
fn a_picture_that_is_not_to_be_had_leaves_a_frame_and_its_description() {
    let layout = flow("<img src='https://example.com/a.png' alt=logo>", 200.0);
    assert_eq!((place(&layout, "logo").0, layout.pieces.len()), (16.0, 5));
}

#[test]
fn lines_flow_around_a_float() {
    let layout = flow("<div style='float:left;width:30px;height:20px'></div>a<br>b<br>c", 200.0);
    assert_eq!(["a", "b", "c"].map(|text| place(&layout, text).0), [30.0, 30.0, 0.0]);
}

#[test]
fn a_flexible_row_spreads_and_centres_its_items() {
    let row = "display:flex;justify-content:space-between;align-items:center;width:100px;height:54px";
    let layout = flow(&format!("<div style='{row}'><b>a</b> <i>b</i></div>"), 200.0);
    assert_eq!([place(&layout, "a"), place(&layout, "b")], [(0.0, 31.0), (93.0, 31.0)]);
}

#[test]
fn a_box_that_hides_its_overflow_drops_what_is_outside() {
    assert_eq!(
        lines(&flow("<div style='overflow:hidden;width:20px;max-height:15px'>12345<br>6</div>", 200.0)),
        ["123"]
    );
}

#[test]
fn cells_take_their_border_colour_from_their_row() {
    let layout = flow(
        "<table border=1 style='border-collapse:collapse'><tr style='border-color:red'><td>a<td>b",
        200.0,
    );
    assert!(rects(&layout, Color::BLACK).is_empty() && rects(&layout, RED).len() == 8);
}
