//! Damaged input is read as it was meant, with a warning that says where.

use edgewise_codec::{WarningKind as W, pack};
use edgewise_model::End;

use crate::support::*;

/// Checks the repair, and that saving it gives a sound file.
#[track_caller]
fn repaired(damaged: impl AsRef<[u8]>, meant: &str, expected: &W) {
    let loaded = load(&damaged);
    let warning = loaded.warnings.iter().find(|warning| warning.kind == *expected);
    assert!(warning.is_some_and(|warning| warning.line.is_some()), "{expected:?} in {:?}", loaded.warnings);
    assert_eq!(loaded.document.pages[0].model, read(meant).pages[0].model, "{expected:?}");
    assert_eq!(read(loaded.document.to_bytes().unwrap()), loaded.document);
}

#[test]
fn slips_in_generated_xml() {
    let clean = clean();
    let bend = r#"<mxPoint x="260" y="150"/>"#;
    let bends = format!(r#"<Array as="points">{bend}</Array>"#);
    let bad_attributes = || W::BadAttributes("mxCell".into());
    for (right, wrong, warning) in [
        (r#" as="geometry""#, "", W::MissingRole("geometry")),
        (r#" as="points""#, "", W::MissingRole("points")),
        (&bends, bend, W::LooseWaypoint),
        (&format!("{bends}</mxGeometry>"), &format!("</mxGeometry>{bends}"), W::LooseWaypoint),
        ("&amp;", "&", W::BareAmpersand),
        ("é", "&eacute;", W::HtmlEntity("eacute".into())),
        (r#"y="200""#, r#"x="NaN" y="200""#, W::BadNumber("x", "NaN".into())),
        (r#"y="200""#, r#"x="-Infinity" y="200""#, W::BadNumber("x", "-Infinity".into())),
        (r#"y="200""#, r#"y="200,0px""#, W::MendedNumber("y", "200,0px".into(), "200".into())),
        (r#"id="b""#, "id=b", bad_attributes()),
        (r#"id="b""#, "id=“b”", bad_attributes()),
        (r#"id="b""#, r#"id="b" id="c""#, W::RepeatedAttribute("id".into())),
        (r#"<mxCell id="0"/>"#, r#"<mxCell id="0""#, bad_attributes()),
        (r#"<mxCell id="1" parent="0"/>"#, r#"<mxCell id="1" parent="0">"#, W::Unclosed("mxCell".into())),
        (&format!("</mxCell>{B}"), &format!("{B}</mxCell>"), W::NestedCell),
        (B, &format!("</oops>{B}"), W::StrayTag("/oops".into())),
        (B, &format!("<!-- never closed {B}"), W::StrayText("<!-- never closed".into())),
        (&[A, B].concat(), &format!("<shapes>{A}{B}</shapes>"), W::StrayTag("shapes".into())),
        (A, &A.replace("/></mxCell>", ">"), W::Unclosed("mxGeometry".into())),
        ("</root>", "", W::Unclosed("root".into())),
        ("<root>", "", W::MissingElement("root")),
        ("</diagram>", "", W::Unclosed("diagram".into())),
        ("<mxfile>", "Here it's:\n```xml\n<mxfile>", W::StrayText("Here it's: ```xml".into())),
        ("</mxfile>", "</mxfile>\n</answer>", W::StrayTag("/answer".into())),
        ("</mxfile>", "</mxfile>\0\0\0", W::BadCharacters),
        ("Caf", "Ca\u{1}f", W::BadCharacters),
    ] {
        repaired(clean.replace(right, wrong), &clean, &warning);
    }
}

#[test]
fn hundreds_of_unclosed_cells_are_not_deep_nesting() {
    let cells: String = (0..500).map(|n| format!(r#"<mxCell id="v{n}" vertex="1" parent="1">"#)).collect();
    let model = &load(model_xml(&format!("{ROOTS}{cells}"))).document.pages[0].model;
    assert_eq!(model.child_count(key(model, "1")), 500);
}

#[test]
fn raw_text_in_a_value() {
    for (label, warning) in [
        ("<b>Café</b> a < b", W::RawMarkup),
        (r#"<font color="red" size="2">x</font>"#, W::RawMarkup),
        (r#"a 5" screen"#, W::BadAttributes("mxCell".into())),
        (r#"say "hi there" now"#, W::BadAttributes("mxCell".into())),
        ("&secret;", W::UnknownEntity("secret".into())),
    ] {
        let doctype = r#"<!DOCTYPE mxfile [<!ENTITY secret SYSTEM "secret.txt">]>"#;
        let with_label = |label: &str| doctype.to_owned() + &clean().replace("Café 100%", label);
        repaired(with_label(label), &with_label(&escaped(label)), &warning);
    }
    repaired(clean().replace('é', "&#55357;&#56898;"), &clean().replace('é', "🙂"), &W::BadCharacters);
}

#[test]
fn an_undeclared_code_page_is_named() {
    repaired(clean().chars().map(|c| c as u8).collect::<Vec<_>>(), &clean(), &W::GuessedEncoding);
}

#[test]
fn the_tree_is_made_whole() {
    let clean = clean();
    let b_under = |parent: &str| clean.replace(B, &B.replace(r#" parent="1""#, parent));
    repaired(clean.replace(ROOTS, ""), &clean, &W::MissingLayer);
    repaired(clean.replace(r#"<mxCell id="0"/>"#, ""), &clean, &W::MissingRoot);
    repaired(clean.replace(ROOTS, r#"<mxCell id="1"/>"#), &clean, &W::MissingRoot);
    repaired(
        clean.replace(ROOTS, r#"<mxCell id="0"/>"#).replace(r#"parent="1""#, r#"parent="0""#),
        &clean,
        &W::MissingLayer,
    );
    repaired(clean.replace(r#"id="0""#, r#"id="0" parent="1""#), &clean, &W::RootWithParent);
    repaired(b_under(""), &clean, &W::NoParent("1".into()));
    repaired(b_under(r#" parent="gone""#), &clean, &W::UnknownParent("gone".into(), "1".into()));
    repaired(b_under(r#" parent="b""#), &clean, &W::ParentCycle("1".into()));
    let b_in_a = b_under(r#" parent="a""#);
    repaired(
        b_in_a.replace(A, &A.replace(r#"parent="1""#, r#"parent="b""#)),
        &b_in_a,
        &W::ParentCycle("1".into()),
    );
}

#[test]
fn the_first_keeps_a_shared_id() {
    let with_twin = |id| clean().replace(E, &(B.replace(r#"id="b""#, id) + E));
    repaired(with_twin(r#"id="a""#), &with_twin(r#"id="a-2""#), &W::DuplicateId("a-2".into()));

    let loaded = load(file_xml(&[&clean_model(), ""]).replace("p1", "p0"));
    assert_eq!(loaded.warnings[0].kind, W::DuplicatePageId("page-2".into()));
    assert_eq!(
        read(text(&loaded.document)).pages.iter().map(|page| &page.id).collect::<Vec<_>>(),
        ["p0", "page-2"]
    );
}

#[test]
fn a_warning_names_page_line_and_cell() {
    let loaded = load(RICH.replace("&amp;", "&"));
    assert_eq!(loaded.warnings[0].to_string(), r#"page 1, line 21, cell "b": read a bare & as text"#);
    assert_eq!(loaded.warnings[1].kind, W::MissingTerminal(End::Source, "gone".into()));
}

#[test]
fn a_file_cut_anywhere_keeps_every_complete_cell() {
    let clean = clean();
    for cut in clean.find(ROOTS).unwrap()..clean.len() {
        let loaded = load(&clean.as_bytes()[..cut]);
        assert!(loaded.warnings.iter().any(|warning| warning.kind.is_loss()), "{cut}: {:?}", loaded.warnings);
        let (model, whole) = (&loaded.document.pages[0].model, &read(&clean).pages[0].model);
        for (id, xml) in [("a", A), ("b", B), ("e", E)] {
            assert!(model.find(id).is_some() || cut < clean.find(xml).unwrap() + xml.len(), "{cut}: {id}");
            assert!(model.find(id).is_none_or(|cell| model[cell] == whole[key(whole, id)]), "{cut}: {id}");
        }
        assert_eq!(read(text(&loaded.document)), loaded.document);
    }
}

#[test]
fn a_damaged_page_costs_only_that_page() {
    let packed = pack(&clean_model());
    for damaged in [&packed[..packed.len() - 30], &packed[..20], "?!"] {
        let loaded = load(file_xml(&[damaged, &packed]));
        assert!(loaded.warnings.iter().all(|warning| warning.page == Some(1)));
        assert!(loaded.warnings.iter().any(|warning| warning.kind == W::DamagedData));
        assert_eq!(loaded.document.pages[1].model, read(clean()).pages[0].model);
        assert_eq!(loaded.document.pages[0].model.find("a").is_some(), damaged.len() > 20);
    }
}

#[test]
fn a_cut_off_picture_gives_what_it_has() {
    for picture in [PNG, SVG.as_bytes()] {
        let bytes = edgewise_codec::embed(&read(clean()), picture).unwrap();
        let mut document = load(&bytes[..bytes.len() * 3 / 4]).document;
        assert!(document.was_repaired() && document.pages[0].model.find("a").is_some());
        relabel(&mut document, "a", "New");
        assert_eq!(read(document.to_bytes_with_picture(picture).unwrap()), document);
    }
}

#[test]
fn many_repairs_are_counted_and_a_loss_is_still_listed() {
    let cells: String =
        (0..500).map(|n| format!(r#"<mxCell id="v{n}" value="&" vertex="1" parent="1"/>"#)).collect();
    let warnings = load(format!("<root>{ROOTS}{cells}")).warnings;
    assert_eq!(
        warnings[200..].iter().map(|warning| &warning.kind).collect::<Vec<_>>(),
        [&W::CutOff, &W::MoreRepairs(300)]
    );
}
