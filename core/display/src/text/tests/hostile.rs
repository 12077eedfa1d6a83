use super::*;

const TAGS: &str =
    "b i u a span font sub sup br div p h1 h3 ul ol li hr table tr td th caption col pre img svg x";
const ATTRIBUTES: &str =
    "size color face align colspan rowspan width height border cellpadding start dir href style style style";
const PROPERTIES: &str = "font-size margin margin-left padding border border-radius width height max-width line-height display \
    white-space text-align vertical-align letter-spacing text-indent border-collapse word-break text-transform font background float overflow max-height justify-content gap list-style";
const VALUES: &str = "0 1 3 7 -5px 4px 30px 1e38px 50% 100% 3em NaN auto red center right justify rtl pre nowrap collapse \
    inline-block list-item break-all uppercase 2px_dashed 2147483647 monospace ( middle left flex hidden inside";
const WORDS: &str = "a WWW text well-known _ _ _ \n \t &amp; &nbsp; &shy; \u{ad} 」「 < > אבג é e\u{301} \u{202e} \u{200d} ß \0 12";

fn pick(random: &mut fastrand::Rng, words: &'static str) -> String {
    let words: Vec<_> = words.split(' ').filter(|word| !word.is_empty()).collect();
    words[random.usize(..words.len())].replace('_', " ")
}

fn random_markup(random: &mut fastrand::Rng) -> String {
    let mut html = String::new();
    for _ in 0..random.choice([2, 5, 10, 60]).unwrap_or(0) {
        let (tag, name, value) = (pick(random, TAGS), pick(random, ATTRIBUTES), pick(random, VALUES));
        html += &match random.u8(..8) {
            0 => format!("<{tag}>"),
            1 => format!("</{tag}>"),
            2 | 3 if name == "style" => format!("<{tag} style=\"{}:{value}\">", pick(random, PROPERTIES)),
            2 => format!("<{tag} {name}=\"{value}\">"),
            _ => pick(random, WORDS),
        };
    }
    html
}

fn random_label(random: &mut fastrand::Rng) -> Label {
    fn one<T: Copy>(random: &mut fastrand::Rng, options: &[T]) -> T {
        options[random.usize(..options.len())]
    }
    use {Direction::*, Overflow::*};
    let aligns = [Align::Start, Align::Center, Align::End];
    let style = LabelStyle {
        format: one(random, &[Format::Html, Format::Html, Format::StrictHtml, Format::Flowed, Format::Plain]),
        size: one(random, &[12.0, 12.0, 12.0, 40.0, 1.0, 0.0, f64::NAN, 1e30]),
        bold: random.bool(),
        wrap: random.bool(),
        border: random.bool().then_some(RED),
        align: one(random, &aligns),
        vertical_align: one(random, &aligns),
        overflow: one(random, &[Visible, Visible, Visible, Hidden, Fill, Width, Block]),
        direction: one(
            random,
            &[LeftToRight, LeftToRight, RightToLeft, Auto, VerticalLeftToRight, VerticalRightToLeft],
        ),
        ..LabelStyle::default()
    };
    let sides = [0.0, -4.0, 7.5, 60.0, 300.0, f64::NAN];
    let size = Size::new(one(random, &sides), one(random, &sides));
    let placement =
        Placement { anchor: Point::new(3.5, -8.0), size, rotation: one(random, &[0.0, 30.0, f64::NAN]) };
    Label::new(random_markup(random), Arc::new(style), placement)
}

#[test]
fn any_label_is_finite_and_within_its_outer_bounds() {
    for seed in 0..3000 {
        let label = random_label(&mut fastrand::Rng::with_seed(seed));
        let (outer, layout) = (label.outer_bounds(), label.clone().layout().clone());
        assert!(layout.bounds.is_finite() && label.bars().all(|bar| bar.is_finite()), "{label:?}");
        assert!(layout.pieces.iter().all(|piece| piece.bounds().is_finite()), "{label:?}");
        let is_seen = !layout.pieces.is_empty() && !layout.bounds.is_zero_area();
        assert!(
            !is_seen || outer.contains_rect(layout.bounds),
            "{label:?}: {:?} in {outer:?}",
            layout.bounds
        );
        for run in layout.runs() {
            assert!(
                (0..run.glyphs.len()).all(|index| run.text.get(run.cluster(index)).is_some()),
                "{label:?}"
            );
        }
    }
}

#[test]
fn deep_nesting_keeps_its_text() {
    for open in ["<div>", "<b>", "<table><tr><td>", "<span style='display:inline-block'>"] {
        assert_eq!(lines(&flow(&(open.repeat(500) + "deep"), 99.0)), ["deep"]);
    }
}

#[test]
fn markup_past_a_limit_is_cut_short() {
    let attributes: String = (0..20_000).map(|index| format!(" a{index}")).collect();
    for html in ["<br>".repeat(20_000), format!("<b{attributes}>"), "x".repeat(MAX_BYTES)] {
        let html = html + "<i>end</i>";
        assert!(!is_within_limits(&html) && !plain_text(&html).contains("end"));
    }
}

#[test]
fn a_very_long_line_keeps_its_clusters() {
    let text = "ab ".repeat(30_000) + "z";
    let layout = label(&text, LabelStyle::default(), 0.0, 0.0).layout().clone();
    let read = layout.runs().flat_map(|run| (0..run.glyphs.len()).map(|index| &run.text[run.cluster(index)]));
    assert!(read.collect::<String>() == text);
}
