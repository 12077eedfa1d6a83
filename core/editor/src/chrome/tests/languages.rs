use std::{
    collections::{BTreeMap, BTreeSet},
    fs,
    path::{Path, PathBuf},
};

use fluent_syntax::ast::{Entry, Expression, InlineExpression, Pattern, PatternElement};

use super::Window;
use crate::chrome::{Bundles, Origin, Text, bundles::BUILT_IN};

/// Each message's key with its placeholders.
type Messages = BTreeMap<String, BTreeSet<String>>;

fn placeholders(pattern: &Pattern<&str>) -> BTreeSet<String> {
    let variable = |inline: &InlineExpression<&str>| match inline {
        InlineExpression::VariableReference { id } => Some(id.name.to_owned()),
        _ => None,
    };
    let of_element = |element: &PatternElement<&str>| match element {
        PatternElement::Placeable { expression: Expression::Inline(inline) } => {
            Vec::from_iter(variable(inline))
        }
        PatternElement::Placeable { expression: Expression::Select { selector, variants } } => variants
            .iter()
            .flat_map(|variant| placeholders(&variant.value))
            .chain(variable(selector))
            .collect(),
        PatternElement::TextElement { .. } => Vec::new(),
    };
    pattern.elements.iter().flat_map(of_element).collect()
}

fn messages<'a>(sources: impl IntoIterator<Item = &'a str>) -> Messages {
    let mut messages = Messages::new();
    for source in sources {
        let resource =
            fluent_syntax::parser::parse(source).unwrap_or_else(|(_, errors)| panic!("{errors:?}"));
        for entry in resource.body {
            if let Entry::Message(message) = entry
                && let Some(value) = &message.value
            {
                let key = message.id.name;
                assert!(messages.insert(key.into(), placeholders(value)).is_none(), "{key} is defined twice");
            }
        }
    }
    messages
}

fn built_in(language: &str) -> Messages {
    messages(BUILT_IN.iter().filter(|bundle| bundle.0 == language).map(|bundle| bundle.2))
}

fn faults(english: &Messages, translation: &Messages) -> Vec<String> {
    let fault = |key: &String| match (english.get(key), translation.get(key)) {
        (Some(_), None) => Some(format!("{key} is missing")),
        (None, Some(_)) => Some(format!("{key} is not in English")),
        (original, translated) => (original != translated).then(|| format!("{key} has other placeholders")),
    };
    english.keys().chain(translation.keys()).collect::<BTreeSet<_>>().into_iter().filter_map(fault).collect()
}

#[test]
fn every_language_has_the_english_keys_and_placeholders() {
    let english = built_in("en");
    for language in BUILT_IN.iter().map(|bundle| bundle.0).collect::<BTreeSet<_>>() {
        assert_eq!(faults(&english, &built_in(language)), [""; 0], "in locales/{language}");
    }
}

#[test]
fn a_missing_key_and_a_changed_placeholder_are_faults() {
    let english = messages(["a = A\nb = { $count ->\n [one] One\n *[other] { $name }\n}\nc = { $x }\n"]);
    let translation = messages(["b = { $count } { $nom }\nc = { $x }!\nd = D\n"]);
    assert_eq!(
        faults(&english, &translation),
        ["a is missing", "b has other placeholders", "d is not in English"]
    );
}

fn sources(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let product = entries.filter(|path| path.file_stem().is_some_and(|name| name != "tests"));
    product.flat_map(|path| if path.is_dir() { sources(&path) } else { vec![path] }).collect()
}

#[test]
fn every_key_that_the_source_spells_out_is_in_english() {
    let (english, root) = (built_in("en"), Path::new(env!("CARGO_MANIFEST_DIR")));
    let rust = ["Text::new(\"", "Prompt::new(\"", "localize(\"", ".accept(\"", "toast(\"", " text=\""];
    let mut missing = BTreeSet::new();
    for (folder, openings, prefix) in
        [("src", &rust[..], ""), ("../../frontend/src", &["{t('", " t('"], "ui-")]
    {
        for path in sources(&root.join(folder)) {
            let source = fs::read_to_string(&path).unwrap_or_default();
            let uses = openings.iter().flat_map(|opening| source.split(opening).skip(1));
            let keys = uses.filter_map(|rest| Some(format!("{prefix}{}", rest.split(['"', '\'']).next()?)));
            missing.extend(keys.filter(|key| !english.contains_key(key)));
        }
    }
    assert_eq!(missing, BTreeSet::new());
}

fn with_bundles(bundles: &[(Origin, &str, &str)], wanted: &[&str]) -> Bundles {
    let mut all = Bundles::default();
    all.select(wanted);
    for (origin, language, source) in bundles {
        all.add(*origin, language, "test.ftl", source).unwrap();
    }
    all
}

#[test]
fn users_and_plugins_win_whatever_the_order_of_loading() {
    let mut bundles = [
        (Origin::User, "nl", "a = user"),
        (Origin::Plugin, "nl", "a = plugin\nb = plugin"),
        (Origin::BuiltIn, "nl-BE", "a = own\nb = own\nc = own"),
    ];
    for turn in 0..6 {
        bundles.swap(turn % 2, turn % 2 + 1);
        let all = with_bundles(&bundles, &["nl-BE"]);
        assert_eq!(["a", "b", "c"].map(|key| all.localize(key)), ["user", "plugin", "own"]);
    }
}

#[test]
fn words_and_attributes_fall_back_along_the_chain_to_english() {
    let bundles = [
        (Origin::Plugin, "gl", "menu-edit = Editar"),
        (Origin::Plugin, "pt", "menu-edit = x\naction-print = Imprimir"),
    ];
    let all = with_bundles(&bundles, &["xx", "gl_ES.UTF-8", "pt-BR"]);
    assert_eq!(all.language(), "gl");
    assert_eq!(
        ["menu-edit", "action-print", "menu-file"].map(|key| all.localize(key)),
        ["Editar", "Imprimir", "File"]
    );
    assert_eq!(all.attribute("action-print", "shortcut").as_deref(), Some("Ctrl+P"));
}

#[test]
fn numbers_choose_plural_forms() {
    let count = |count: usize| Bundles::default().localize(Text::new("find-count").with("count", count));
    assert_eq!([0, 1, 2].map(count), ["No matches", "1 match", "2 matches"]);
}

#[test]
fn a_switch_of_language_mirrors_the_chrome_and_rewords_what_is_shown() {
    let mut window = Window::new();
    let hebrew = "language-name = עברית\nmenu-file = קובץ\nui-close = סגירה\nexport-empty = ריק";
    window.editor.areas.chrome.bundles.add(Origin::User, "he", "he.ftl", hebrew).unwrap();
    window.editor.report(crate::chrome::Severity::Warning, "export-empty");
    assert_eq!(window.view("strings")["rightToLeft"], false);
    assert_eq!(window.view("commands")["commands"]["language:he"]["label"], "עברית");

    window.run_with("language", "he");
    assert_eq!(window.view("strings")["rightToLeft"], true);
    assert_eq!(window.view("strings")["messages"]["close"], "סגירה");
    assert_eq!(window.view("layout")["menubar"][0]["label"], "קובץ");
    assert_eq!(window.view("console")["entries"][0]["text"], "ריק");
    assert_eq!(window.view("states")["checked"]["language:he"], true);
    window.run_with("shape", "text");
    assert_eq!(window.editor.page().scene.states().next().unwrap().style_value("textDirection"), Some("rtl"));
}
