use super::*;

fn cleaned(html: &str) -> String {
    to_html(&parse_html(html))
}

#[test]
fn allowed_markup_survives_a_round_trip() {
    let html = r#"<div style="color: rgb(1, 2, 3);">a&nbsp;&lt;<a href="https://example.com/?a&amp;b">b</a><br></div>"#;
    assert_eq!(cleaned(html), html);
}

#[test]
fn broken_markup_is_mended_as_a_browser_would() {
    assert_eq!(cleaned("<b>a<p>b</b>c"), "<b>a</b><p><b>b</b>c</p>");
    assert_eq!(cleaned("<table>x<td>y"), "x<table><tbody><tr><td>y</td></tr></tbody></table>");
}

#[test]
fn nothing_that_runs_or_fetches_passes() {
    assert_eq!(cleaned("<script>x</script><style>y</style><blink onclick=z>a</blink>"), "a");
    assert_eq!(cleaned("<a href=' JaVa\tScript:x' onclick=y id=z>a</a>"), "<a>a</a>");
    assert_eq!(cleaned("<i style='background:URL(x);position:fixed;color:r\\65 d'>a</i>"), "<i>a</i>");
}

#[test]
fn a_remote_picture_is_kept_but_cannot_load() {
    let html = r#"<img src="https://example.com/a.png">"#;
    let [RichNode::Element { attributes, .. }] = &parse_html(html)[..] else { panic!("no element") };
    assert_eq!((attributes[0].0.as_str(), cleaned(html).as_str()), ("data-src", html));
}

#[test]
fn an_embedded_picture_does_not_count_towards_the_limits() {
    let html = format!(r#"<img src="data:image/png;base64,{}">end"#, "A".repeat(2 * MAX_BYTES));
    assert!(is_within_limits(&html) && cleaned(&html) == html);
}

#[test]
fn a_tree_from_outside_is_cleaned_too() {
    let pairs = |name: &str, value: &str| vec![(name.to_owned(), value.to_owned())];
    let children = vec![RichNode::Text { text: "<script>".into() }];
    let node = RichNode::Element {
        tag: RichTag::B,
        attributes: pairs("onclick", "x"),
        style: pairs("color", "red;position:fixed"),
        children,
    };
    assert_eq!(to_html(&[node]), "<b>&lt;script&gt;</b>");
}

#[test]
fn plain_text_has_the_lines_that_are_seen() {
    assert_eq!(
        plain_text("one<br>t<b>w</b>o<div> three </div><div><br></div><p>a&nbsp;&amp;</p>"),
        "one\ntwo\nthree\n\na &"
    );
    assert_eq!(plain_text("<table><tr><td>a<td>b<tr><td>c"), "a\tb\nc");
}
