//! Limits, progress, and pages long enough to be read in parallel.

use std::sync::Mutex;

use edgewise_codec::{Document, Limit, ReadError, ReadOptions};

use crate::support::*;

#[track_caller]
fn assert_past(limit: Limit, input: &str) {
    let error = refusal(input);
    assert!(matches!(error, ReadError::TooLarge { limit: named, .. } if named == limit), "{error}");
    assert!(error.to_string().contains(&limit.maximum().to_string()));
}

fn chain(depth: u64) -> String {
    let cells = (2..depth + 3).map(|id| format!(r#"<mxCell id="{id}" vertex="1" parent="{}"/>"#, id - 1));
    model_xml(&(ROOTS.to_owned() + &cells.collect::<String>()))
}

#[test]
fn each_limit_is_named() {
    assert_past(Limit::XmlNesting, &model_xml(&"<a>".repeat(300)));
    assert_past(Limit::Pages, &format!("<mxfile>{}</mxfile>", "<diagram/>".repeat(10_001)));
    assert_past(Limit::Wrapping, &(0..9).fold(clean(), |text, _| percent(&text)));
    assert_past(Limit::Coordinate, &clean().replace(r#"y="200""#, r#"y="1e300""#));
    assert_past(Limit::GroupNesting, &chain(Limit::GroupNesting.maximum() + 1));
    let defs = format!(r#"<defs><def data="{}"/></defs><root>"#, "x".repeat(100_000));
    assert_past(
        Limit::InflatedSize,
        &clean().replace("<root>", &defs).replace("html=1;", &"image=def(0);".repeat(10_001)),
    );
}

#[test]
fn a_huge_file_is_refused_unread() {
    let file = tempfile::NamedTempFile::new().unwrap();
    file.as_file().set_len(Limit::FileSize.maximum() + 1).unwrap();
    assert!(matches!(Document::open(file.path()), Err(ReadError::TooLarge { limit: Limit::FileSize, .. })));
}

#[test]
fn the_deepest_nesting_opens_and_saves() {
    let mut document = read(chain(Limit::GroupNesting.maximum()));
    relabel(&mut document, "9", "Deep");
    assert!(text(&document).contains("Deep"));
}

fn long_page(separator: &str) -> String {
    let cell = |n| match n % 3 {
        0 => format!(
            r#"<object id="v{n}" label="é"><mxCell vertex="1" parent="1"><mxGeometry as="geometry"/></mxCell></object>"#
        ),
        _ => B.replace(r#"id="b""#, &format!(r#"id="v{n}""#)),
    };
    model_xml(&(ROOTS.to_owned() + &(0..6000).map(cell).collect::<Vec<_>>().join(separator)))
}

#[test]
fn long_pages_read_in_order_despite_false_ends_of_cells() {
    let expected: Vec<_> =
        ["0".into(), "1".into()].into_iter().chain((0..6000).map(|n| format!("v{n}"))).collect();
    let document = read(file_xml(&[&long_page("\n"), &long_page(&format!("<!-- </mxCell>{A} -->"))]));
    for page in &document.pages {
        assert_eq!(ids(&page.model), expected);
    }
    let loaded = load(long_page("\n").replace(r#"id="v5000" value="R&amp;D""#, r#"id="v5000" value="R&D""#));
    assert_eq!(loaded.warnings.iter().map(|warning| warning.line).collect::<Vec<_>>(), [Some(5001)]);
}

#[test]
fn reading_reports_progress_and_can_be_cancelled() {
    let xml = long_page("");
    let reports = Mutex::new(Vec::new());
    let options = ReadOptions::default().with_progress(|fraction| {
        reports.lock().unwrap().push(fraction);
        true
    });
    Document::from_bytes_with(xml.clone(), &options).unwrap();
    let reports = reports.lock().unwrap();
    assert!(
        reports.is_sorted()
            && reports.iter().any(|done| (0.1..0.6).contains(done))
            && reports.last() == Some(&1.0)
    );

    let options = ReadOptions::default().with_progress(|fraction| fraction < 0.2);
    assert!(matches!(Document::from_bytes_with(xml, &options), Err(ReadError::Cancelled)));
}
