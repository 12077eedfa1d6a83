//! Holds the commands and their arguments to `tests/interface.txt`.

use clap::{Arg, CommandFactory};

fn describe(argument: &Arg) -> String {
    let longs = argument.get_long().into_iter().chain(argument.get_all_aliases().unwrap_or_default());
    let mut words: Vec<_> = longs.map(|name| format!("--{name}")).collect();
    words.extend(argument.get_short().map(|letter| format!("-{letter}")));
    words.extend(argument.get_index().map(|index| format!("#{index}")));
    if argument.get_action().takes_values() {
        let is_list = matches!(argument.get_action(), clap::ArgAction::Append);
        words.push(if is_list { "VALUE..." } else { "VALUE" }.into());
        words
            .extend(argument.get_default_values().iter().map(|value| format!("default={}", value.display())));
    }
    words.extend(argument.is_required_set().then(|| "required".into()));
    words.join(" ")
}

fn list(command: &clap::Command, name: &str, lines: &mut Vec<String>) {
    lines.push(name.into());
    for argument in command.get_arguments().filter(|argument| argument.get_id() != "help") {
        lines.push(format!("{name} {}", describe(argument)));
        if argument.get_action().takes_values() {
            let choices = argument.get_possible_values();
            lines.extend(
                choices.iter().map(|choice| format!("{name} {}={}", argument.get_id(), choice.get_name())),
            );
        }
    }
    for inner in command.get_subcommands().filter(|inner| inner.get_name() != "help") {
        list(inner, &format!("{name} {}", inner.get_name()), lines);
    }
}

#[test]
fn commands_and_arguments_are_as_promised() {
    let (mut command, mut lines) = (super::Command::command(), Vec::new());
    command.build();
    list(&command, "edgewise-cli", &mut lines);
    let promised: Vec<_> = include_str!("../tests/interface.txt").lines().collect();
    for line in &promised {
        assert!(lines.iter().any(|found| found == line), "scripts rely on this, so it must stay: {line}");
    }
    for line in &lines {
        assert!(promised.contains(&line.as_str()), "add this to tests/interface.txt: {line}");
    }
}
