//! Fluent bundles: which languages exist, which one is used, and whose words win.
//!
//! Precedence is a property of a bundle's [`Origin`], never of when it was loaded. A message's value and each of
//! its attributes fall back separately, so a translation need not repeat icons and shortcuts, and a user can change
//! a shortcut without fixing the label's language.

use std::{collections::BTreeSet, fs, path::Path, sync::Arc};

use fluent_bundle::{FluentArgs, FluentResource, concurrent::FluentBundle};
use fluent_langneg::{NegotiationStrategy, negotiate_languages};
use unic_langid::{CharacterDirection, LanguageIdentifier};

use super::text::{Argument, Content, Text};

/// Language, file name and content of each bundle in `locales/`.
pub(super) const BUILT_IN: &[(&str, &str, &str)] = include!(concat!(env!("OUT_DIR"), "/locales.rs"));

/// Where a bundle or a UI fragment comes from. A later variant wins over an earlier one.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Origin {
    /// Part of Edgewise.
    BuiltIn,
    /// A plugin's folder.
    Plugin,
    /// The user's configuration folder.
    User,
}

struct Source {
    origin: Origin,
    language: LanguageIdentifier,
    resource: Arc<FluentResource>,
}

/// All known bundles, and the chain of them that serves the chosen language.
pub(crate) struct Bundles {
    sources: Vec<Source>,
    requested: Vec<LanguageIdentifier>,
    language: LanguageIdentifier,
    chain: Vec<(Origin, FluentBundle<Arc<FluentResource>>)>,
    revision: u64,
}

fn english() -> LanguageIdentifier {
    "en".parse().expect("a valid tag")
}

/// Reads a BCP 47 tag, or a POSIX locale such as `de_DE.UTF-8`.
fn parse_tag(tag: &str) -> Option<LanguageIdentifier> {
    tag.split(['.', '@']).next()?.parse().ok()
}

impl Default for Bundles {
    /// The built-in bundles, in English.
    fn default() -> Self {
        let sources = BUILT_IN.iter().filter_map(|(tag, _, source)| {
            let resource = FluentResource::try_new((*source).to_owned()).unwrap_or_else(|(rest, _)| rest);
            Some(Source { origin: Origin::BuiltIn, language: parse_tag(tag)?, resource: Arc::new(resource) })
        });
        let mut bundles = Self {
            sources: sources.collect(),
            requested: Vec::new(),
            language: english(),
            chain: Vec::new(),
            revision: 0,
        };
        bundles.rebuild();
        bundles
    }
}

/// A bundle that was read, and is not yet in use.
pub(super) struct Bundle {
    language: LanguageIdentifier,
    resource: Arc<FluentResource>,
}

impl Bundle {
    /// Reads a bundle, and notes what is wrong with the file `name`. The messages around a broken one are kept.
    pub(super) fn parse(language: &str, name: &str, source: &str, problems: &mut Vec<Text>) -> Option<Self> {
        let Some(language) = parse_tag(language) else {
            problems.push(Text::new("config-bad-language").with("file", name));
            return None;
        };
        let source = source.trim_start_matches('\u{feff}');
        let (resource, errors) =
            FluentResource::try_new(source.to_owned()).map_or_else(|broken| broken, |ok| (ok, Vec::new()));
        problems.extend(errors.first().map(|error| {
            let line = source.bytes().take(error.pos.start).filter(|&byte| byte == b'\n').count() + 1;
            Text::new("config-bad-bundle").with("file", name).with("line", line)
        }));
        Some(Self { language, resource: Arc::new(resource) })
    }

    /// Reads each `LANGUAGE/*.ftl` under a folder, which need not exist, and notes what is wrong.
    pub(super) fn read_folder(folder: &Path, problems: &mut Vec<Text>) -> Vec<Self> {
        let entries = |folder: &Path| -> BTreeSet<_> {
            fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path()).collect()
        };
        let mut bundles = Vec::new();
        for language in entries(folder) {
            let tag = language.file_name().unwrap_or_default().to_string_lossy();
            for file in entries(&language).iter().filter(|file| file.extension() == Some("ftl".as_ref())) {
                match super::config::read(file) {
                    Ok(source) => {
                        bundles.extend(Self::parse(&tag, &file.to_string_lossy(), &source, problems))
                    }
                    Err(problem) => problems.push(problem),
                }
            }
        }
        bundles
    }
}

impl Bundles {
    pub(super) fn extend(&mut self, origin: Origin, bundles: impl IntoIterator<Item = Bundle>) {
        let source = |Bundle { language, resource }| Source { origin, language, resource };
        self.sources.extend(bundles.into_iter().map(source));
        self.rebuild();
    }

    #[cfg(test)]
    pub(super) fn add(
        &mut self,
        origin: Origin,
        language: &str,
        name: &str,
        source: &str,
    ) -> Result<(), Text> {
        let mut problems = Vec::new();
        self.extend(origin, Bundle::parse(language, name, source, &mut problems));
        problems.pop().map_or(Ok(()), Err)
    }

    /// Chooses the language from tags in order of preference. English ends every chain.
    pub(crate) fn select<T: AsRef<str>>(&mut self, tags: impl IntoIterator<Item = T>) {
        self.requested = tags.into_iter().filter_map(|tag| parse_tag(tag.as_ref())).collect();
        self.rebuild();
    }

    /// The tag of the language in use.
    pub(crate) fn language(&self) -> String {
        self.language.to_string()
    }

    /// Whether the language in use is written from right to left.
    pub(crate) fn is_right_to_left(&self) -> bool {
        self.language.character_direction() == CharacterDirection::RTL
    }

    /// Tag and own name of each language that names itself with a `language-name` message.
    pub(crate) fn languages(&self) -> Vec<(String, String)> {
        let named = |language: &LanguageIdentifier| {
            let bundle = self.bundle(language, |_| true);
            let pattern = bundle.get_message("language-name")?.value()?;
            Some((language.to_string(), bundle.format_pattern(pattern, None, &mut Vec::new()).into_owned()))
        };
        self.available().iter().filter_map(named).collect()
    }

    /// The text in the language in use. A missing message shows its key.
    pub(crate) fn localize(&self, text: impl Into<Text>) -> String {
        let (key, arguments) = match text.into().0 {
            Content::Literal(words) => return words,
            Content::Message { key, arguments } => (key, arguments),
        };
        let mut filled = FluentArgs::new();
        for (name, argument) in arguments {
            match argument {
                Argument::Text(text) => filled.set(name, self.localize(text)),
                Argument::Number(number) => filled.set(name, number),
            }
        }
        self.find(&key, None, Some(&filled)).map_or_else(|| key.into_owned(), |(_, words)| words)
    }

    /// A message that takes no arguments, if there is one.
    pub(crate) fn message(&self, key: &str) -> Option<String> {
        self.find(key, None, None).map(|(_, words)| words)
    }

    /// An attribute of a message, such as an action's `icon`.
    pub(crate) fn attribute(&self, key: &str, attribute: &str) -> Option<String> {
        self.find(key, Some(attribute), None).map(|(_, words)| words)
    }

    pub(super) fn find(
        &self,
        key: &str,
        attribute: Option<&str>,
        arguments: Option<&FluentArgs>,
    ) -> Option<(Origin, String)> {
        self.chain.iter().find_map(|(origin, bundle)| {
            let message = bundle.get_message(key)?;
            let pattern = match attribute {
                Some(name) => message.get_attribute(name)?.value(),
                None => message.value()?,
            };
            Some((*origin, bundle.format_pattern(pattern, arguments, &mut Vec::new()).into_owned()))
        })
    }

    /// The keys of all messages that start with `prefix`.
    pub(super) fn keys(&self, prefix: &str) -> BTreeSet<&str> {
        let entries = self.sources.iter().flat_map(|source| source.resource.entries());
        let keys = entries.filter_map(|entry| match entry {
            fluent_syntax::ast::Entry::Message(message) => Some(message.id.name),
            _ => None,
        });
        keys.filter(|key| key.starts_with(prefix)).collect()
    }

    /// A number that grows whenever any text may have changed.
    pub(super) fn revision(&self) -> u64 {
        self.revision
    }

    fn available(&self) -> Vec<LanguageIdentifier> {
        let languages: BTreeSet<_> = self.sources.iter().map(|source| source.language.clone()).collect();
        languages.into_iter().collect()
    }

    fn bundle(
        &self,
        language: &LanguageIdentifier,
        wanted: impl Fn(Origin) -> bool,
    ) -> FluentBundle<Arc<FluentResource>> {
        let mut bundle = FluentBundle::new_concurrent(vec![language.clone()]);
        bundle.set_use_isolating(language.character_direction() == CharacterDirection::RTL);
        for source in &self.sources {
            if source.language == *language && wanted(source.origin) {
                bundle.add_resource_overriding(source.resource.clone());
            }
        }
        bundle
    }

    fn rebuild(&mut self) {
        let available = self.available();
        let requested: Vec<_> = self.requested.iter().cloned().chain([english()]).collect();
        let tags = negotiate_languages(&requested, &available, None, NegotiationStrategy::Filtering);
        // A user's `zh` must beat the built-in `zh-CN`, so origin ranks above region, and below only the language.
        let mut links = Vec::new();
        for (place, &tag) in tags.iter().enumerate() {
            let rank = tags.iter().position(|other| other.language == tag.language);
            let sources = self.sources.iter().filter(|source| source.language == *tag);
            links.extend(sources.map(|source| (rank, std::cmp::Reverse(source.origin), place)));
        }
        links.sort();
        links.dedup();
        self.chain = links
            .into_iter()
            .map(|(_, origin, place)| (origin.0, self.bundle(tags[place], |other| other == origin.0)))
            .collect();
        self.language = tags.first().map_or_else(english, |&tag| tag.clone());
        self.revision += 1;
    }
}
