//! Key combinations, as bundles spell them and as the frontend reports them.

use std::collections::BTreeMap;

use super::{Bundles, Origin};

const MODIFIERS: [(&str, &[&str]); 3] =
    [("Ctrl", &["ctrl", "control", "cmd", "meta"]), ("Alt", &["alt", "option"]), ("Shift", &["shift"])];

/// The one spelling of a combination: `Ctrl+Alt+Shift+` in that order, then the key's name in lower case.
pub(super) fn normalize(chord: &str) -> Option<String> {
    let chord = chord.to_lowercase();
    let (held, key) = match chord.strip_suffix('+') {
        Some(held) => (held, "plus"),
        None => chord.rsplit_once('+').unwrap_or(("", &chord)),
    };
    let held: Vec<_> = held.split('+').filter(|name| !name.is_empty()).collect();
    if !held.iter().all(|name| MODIFIERS.iter().any(|(_, names)| names.contains(name))) {
        return None;
    }
    let key = match key {
        "minus" => "-",
        "esc" => "escape",
        "del" => "delete",
        key => key,
    };
    let modifiers = MODIFIERS.iter().filter(|(_, names)| held.iter().any(|name| names.contains(name)));
    Some(modifiers.map(|(name, _)| *name).chain([key]).collect::<Vec<_>>().join("+"))
}

/// Which commands each combination runs. Several may share one, and the first that is enabled runs.
#[derive(Default)]
pub(super) struct Shortcuts {
    commands: BTreeMap<String, (Origin, Vec<String>)>,
    /// Each command's combinations as the bundle spells them.
    spellings: BTreeMap<String, Vec<String>>,
}

impl Shortcuts {
    /// Reads the `shortcut` attribute of each command's message. A combination belongs to the highest origin that
    /// uses it, so users need not first unbind what they take.
    pub(super) fn new(bundles: &Bundles, commands: impl Iterator<Item = (String, String)>) -> Self {
        let mut shortcuts = Self::default();
        for (command, message) in commands {
            let Some((origin, list)) = bundles.find(&message, Some("shortcut"), None) else { continue };
            for chord in list.split_whitespace().filter_map(normalize) {
                let owner = shortcuts.commands.entry(chord).or_insert((origin, Vec::new()));
                if origin > owner.0 {
                    *owner = (origin, Vec::new());
                }
                if origin == owner.0 {
                    owner.1.push(command.clone());
                }
            }
            shortcuts.spellings.insert(command, list.split_whitespace().map(str::to_owned).collect());
        }
        shortcuts
    }

    pub(super) fn commands(&self, chord: &str) -> &[String] {
        normalize(chord).and_then(|chord| self.commands.get(&chord)).map_or(&[], |(_, commands)| commands)
    }

    pub(super) fn chords(&self) -> Vec<String> {
        self.commands.keys().cloned().collect()
    }

    /// The combinations that still lead to a command.
    pub(super) fn of(&self, command: &str) -> Vec<String> {
        let spellings = self.spellings.get(command).into_iter().flatten();
        spellings.filter(|chord| self.commands(chord).iter().any(|bound| bound == command)).cloned().collect()
    }
}
