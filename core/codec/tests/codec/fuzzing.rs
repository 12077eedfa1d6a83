//! Whatever the damage, a file is refused or opens, and what opens saves as a sound file with the same content.
//!
//! `EDGEWISE_SEEDS=1000000` makes a long run.

use edgewise_codec::{Carrier, Document, decode_fragment, decode_patch, diff, merge};
use quick_xml::events::Event;

use crate::{forms::forms, mutate::mutate, support::*};

/// Checks with a strict parser, and not with the tolerant one under test.
fn assert_well_formed(xml: &[u8]) {
    let mut reader = quick_xml::Reader::from_reader(xml);
    loop {
        match reader.read_event().unwrap() {
            Event::Start(tag) | Event::Empty(tag) => {
                tag.attributes().for_each(|attribute| assert!(!attribute.unwrap().value.contains('<')))
            }
            Event::Eof => return,
            _ => {}
        }
    }
}

fn check(bytes: &[u8], base: &Document) {
    let lossy = String::from_utf8_lossy(bytes);
    let _ = (decode_fragment(&lossy), decode_patch(&lossy));
    let Ok(loaded) = Document::from_bytes(bytes) else { return };
    let mut document = loaded.document;
    assert_eq!(load(bytes).document, document);
    let picture = if document.form.carrier == Carrier::Png { PNG } else { SVG.as_bytes() };
    for _ in 0..2 {
        let saved = document.to_bytes_with_picture(picture).unwrap();
        let again = read(&saved);
        if saved.starts_with(b"<mx") {
            assert_well_formed(&saved);
        }
        let counts = |document: &Document| {
            document.pages.iter().map(|page| page.model.cell_count()).collect::<Vec<_>>()
        };
        assert_eq!(counts(&again), counts(&document), "{}", String::from_utf8_lossy(&saved));
        if !document.was_repaired() {
            assert_eq!(diff(&again, &document), Default::default(), "{}", String::from_utf8_lossy(&saved));
        }
        let model = &mut document.pages[0].model;
        model.set_visible(model.cells().last().unwrap(), false);
    }
    read(merge(base, base, &document).document.to_bytes().unwrap());
}

#[test]
fn what_fuzzing_once_found() {
    let latin1 = format!("<?xml version='1.0' encoding='ISO-8859-1'?>{}", clean().replace("</mxfile>", ""));
    for bytes in [
        b"<svg xmlns=\"x\" ".to_vec(),
        include_str!("../fixtures/maxgraph.xml").replace("</Array>", "</Array><mxCell/>").into(),
        clean().replace("<diagram", "<diagram\x0c").into(),
        clean().replace(B, &format!("&<diagram id='x'/>{B}")).into(),
        latin1.chars().map(|c| c as u8).collect(),
        clean().replace("<mxPoint", "\n text <mxPoint").into(),
        clean().replace(r#"id="b""#, r#"id="a&#0;""#).into(),
        clean().replace(r#"id="b""#, "id='a\u{ffff}'").into(),
    ] {
        check(&bytes, &read(RICH));
    }
}

#[test]
fn damaged_files_never_panic_and_always_save_sound() {
    let count = std::env::var("EDGEWISE_SEEDS").map_or(1500, |count| count.parse().unwrap());
    let (forms, base) = (forms(), read(RICH));
    let is_sound = |seed: &u64| {
        let mut rng = fastrand::Rng::with_seed(*seed);
        let bytes =
            mutate(if rng.bool() { RICH.as_bytes() } else { &forms[rng.usize(..forms.len())].1 }, &mut rng);
        let outcome = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| check(&bytes, &base)));
        outcome.inspect_err(|_| eprintln!("seed {seed}: {}", bytes.escape_ascii())).is_ok()
    };
    assert_eq!((0..count).filter(|seed| !is_sound(seed)).take(8).collect::<Vec<_>>(), [0; 0]);
}
