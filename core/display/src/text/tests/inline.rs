use super::*;

#[test]
fn text_has_the_widths_of_helvetica_times_and_courier() {
    let width = |family: &str| {
        measure("Hello", &LabelStyle { family: family.into(), size: 100.0, ..style() }, None).width.round()
    };
    assert_eq!([width("Helvetica"), width("'Times New Roman'"), width("courier")], [228.0, 222.0, 300.0]);
}

#[test]
fn an_unknown_family_gives_way_to_the_next_and_then_to_serif() {
    let layout = flow("<font face='No Such Face, Arial'>a</font><font face='No Such Face'>b</font>", 99.0);
    assert_eq!([run(&layout, "a").font.family(), run(&layout, "b").font.family()], ["Arimo", "Tinos"]);
}

#[test]
fn lines_break_at_spaces_and_hyphens_but_not_slashes() {
    assert_eq!(lines(&flow("one two three", 50.0)), ["one two", "three"]);
    assert_eq!(
        lines(&flow("<div style=width:0>well-known a/b -5 x&nbsp;y", 4.0)),
        ["well-", "known", "a/b", "-5", "x\u{a0}y"]
    );
}

#[test]
fn a_soft_hyphen_shows_only_where_the_line_breaks() {
    let layout = flow("<div style=width:50px>a&shy;bc&shy;defghijk", 99.0);
    assert_eq!(layout.runs().map(|run| run.glyphs.len()).collect::<Vec<_>>(), [4, 8]);
}

#[test]
fn a_tag_inside_a_word_is_no_place_to_break() {
    assert_eq!(lines(&flow("un<b>break</b>able too", 4.0)), ["unbreakable", "too"]);
}

#[test]
fn a_long_word_widens_the_box_unless_it_may_be_split() {
    assert_eq!(lines(&flow("incomprehensible a b", 20.0)), ["incomprehensible", "a b"]);
    assert_eq!(
        lines(&flow("<div style='width:22px;overflow-wrap:break-word'>a 12345</div>", 99.0)),
        ["a", "123", "45"]
    );
}

#[test]
fn ideographs_break_anywhere_but_before_punctuation() {
    assert_eq!(lines(&flow("工作，流", 4.0)), ["工", "作，", "流"]);
}

#[test]
fn white_space_collapses_unless_it_is_kept() {
    assert_eq!(lines(&flow("  a \t <b> b</b> ", 99.0)), ["a b"]);
    assert_eq!(lines(&flow("<span style='white-space:pre'> a  b</span>", 4.0)), [" a  b"]);
}

#[test]
fn a_last_line_feed_makes_a_line_and_a_last_break_does_not() {
    let count = |html| (flow(html, 99.0).frame.height() / 14.4).round();
    assert_eq!(
        ["a\n", "<b>a</b>\n", "a<br>", "a\nb", "a<br><br>", "\n"].map(count),
        [2.0, 2.0, 1.0, 2.0, 2.0, 1.0]
    );
}

#[test]
fn literal_text_is_not_read_as_markup() {
    let label = label("<b>&amp;", LabelStyle { format: Format::Flowed, ..style() }, 99.0, 0.0);
    assert_eq!(lines(label.layout()), ["<b>&amp;"]);
}

#[test]
fn nested_styles_add_up() {
    let layout =
        flow("<b><i><font color=red size=5>a</font></i></b><span style='font:italic 2em Courier'>b", 99.0);
    let (a, b) = (run(&layout, "a"), run(&layout, "b"));
    assert_eq!((a.font.is_bold(), a.font.is_italic(), a.color, a.size), (true, true, RED, 24.0));
    assert_eq!(
        (b.font.is_bold(), b.font.is_italic(), b.font.family(), b.size),
        (false, true, "Cousine", 24.0)
    );
}

#[test]
fn subscripts_drop_and_superscripts_rise() {
    let layout = flow("x<sub>1</sub><sup>2</sup>", 99.0);
    let baseline = place(&layout, "x").1;
    assert_eq!([place(&layout, "1").1 - baseline, place(&layout, "2").1 - baseline], [3.0, -5.0]);
    assert_eq!(run(&layout, "1").size, 10.0);
}

#[test]
fn a_highlight_lies_under_its_text_on_each_line() {
    let layout = flow("<span style='background:red'>one two</span>", 4.0);
    assert_eq!(rects(&layout, RED).len(), 2);
    assert!(matches!(layout.pieces[..2], [Piece::Rect { .. }, Piece::Run(_)]));
}

#[test]
fn an_underline_keeps_the_colour_of_the_element_that_states_it() {
    let layout = flow("<u style='color:red'><font color=blue>a</font></u>", 99.0);
    assert_eq!(rects(&layout, RED)[0].y0, f64::from(place(&layout, "a").1) + 1.0);
}

#[test]
fn a_link_has_an_area() {
    let layout = flow("see <a href='https://example.com'>this</a>", 99.0);
    let links: Vec<_> = layout.links().map(|(area, address)| (area, &**address)).collect();
    assert_eq!(links, [(run(&layout, "this").bounds(), "https://example.com")]);
}

#[test]
fn right_to_left_words_are_reversed_in_their_place() {
    let layout = flow("a אב גד b", 200.0);
    let hebrew = run(&layout, "אב גד");
    let order: String = (0..hebrew.glyphs.len()).map(|index| &hebrew.text[hebrew.cluster(index)]).collect();
    assert_eq!(order, "דג בא");
    assert!(place(&layout, "a").0 < hebrew.glyphs[0].x && hebrew.glyphs[4].x < place(&layout, "b").0);
}

#[test]
fn justified_lines_reach_both_sides_except_the_last() {
    let layout = flow("<div style='text-align:justify'>one two three</div>", 60.0);
    assert!((run(&layout, "one two").bounds().x1 - 60.0).abs() < 0.1);
    assert!(run(&layout, "three").bounds().x1 < 30.0);
}

#[test]
fn outlines_stand_on_the_baseline() {
    use kurbo::Shape;
    let layout = flow("H", 99.0);
    let (ink, baseline) = (run(&layout, "H").outline().bounding_box(), f64::from(place(&layout, "H").1));
    assert_eq!((ink.y1, ink.height().round()), (baseline, 8.0));
}
