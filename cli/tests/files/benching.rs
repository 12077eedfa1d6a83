//! `bench` gives every figure. How large they are is no matter for a test.

use crate::folder::{BASE, Folder};

#[test]
fn every_figure_is_given_and_the_file_is_left_alone() {
    let folder = Folder::with(&[("a.drawio", BASE)]);
    let ran = folder.cli("bench a.drawio --json --operations").exits(0);
    let figures: serde_json::Value = serde_json::from_str(&ran.out).unwrap();
    for name in
        "open pan pan_fit zoom edit p95 settle redraw blit drag drop delete undo paste save".split(' ')
    {
        assert!(figures[format!("{name}_ms")].as_f64().is_some_and(|time| time > 0.0), "{name} in {figures}");
    }
    assert!(figures["adapter"].is_string());
    assert_eq!(figures["peak_mb"].is_number(), cfg!(target_os = "linux"));
    assert_eq!(figures["wrong_pixels"], 0);
    assert_eq!((folder.read("a.drawio").as_str(), folder.count()), (BASE, 1));
}

#[test]
fn a_file_that_cannot_be_opened_is_named() {
    let ran = Folder::with(&[]).cli("bench missing.drawio").exits(1);
    assert!(ran.errors.contains("missing.drawio") && !ran.errors.contains("empty"), "{}", ran.errors);
}
