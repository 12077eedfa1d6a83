//! The tokens of the DOT language.

use super::{Fault, error::Parsed};

#[derive(Debug, Clone, PartialEq)]
pub(super) enum Token {
    /// A name or a number, which may be a keyword.
    Word(String),
    /// A string in quotes, or the text of an HTML label.
    Quoted(String),
    Arrow,
    Sign(char),
}

/// The tokens with their offsets.
pub(super) fn tokens(text: &str) -> Parsed<Vec<(usize, Token)>> {
    let (mut tokens, mut rest) = (Vec::new(), text.trim_start());
    while let Some(first) = rest.chars().next() {
        let offset = text.len() - rest.len();
        let unclosed = |opening: &str| (offset, Fault::Unclosed(opening.to_owned()));
        let is_word =
            |c: char| c.is_alphanumeric() || c == '_' || c == '.' || !c.is_ascii() && !c.is_whitespace();
        let (token, length) = match first {
            _ if first == '#' || rest.starts_with("//") => (None, rest.find('\n').unwrap_or(rest.len())),
            '/' if rest.starts_with("/*") => (None, rest[2..].find("*/").ok_or_else(|| unclosed("/*"))? + 4),
            '-' if rest.starts_with("->") || rest.starts_with("--") => (Some(Token::Arrow), 2),
            '"' => {
                let (value, length) = quoted(rest).ok_or_else(|| unclosed("\""))?;
                (Some(Token::Quoted(value)), length)
            }
            '<' => {
                let mut depth = 0;
                let end = rest.find(|c| {
                    depth += i32::from(c == '<') - i32::from(c == '>');
                    depth == 0
                });
                let end = end.ok_or_else(|| unclosed("<"))?;
                (
                    Some(Token::Quoted(crate::strip_markup(
                        &rest[1..end].split_whitespace().collect::<Vec<_>>().join(" "),
                    ))),
                    end + 1,
                )
            }
            '{' | '}' | '[' | ']' | ';' | ',' | ':' | '=' | '+' => (Some(Token::Sign(first)), 1),
            _ if is_word(first) || first == '-' => {
                let end =
                    rest.char_indices().skip(1).find(|&(_, c)| !is_word(c)).map_or(rest.len(), |(at, _)| at);
                (Some(Token::Word(rest[..end].to_owned())), end)
            }
            _ => return Err((offset, Fault::unexpected(rest))),
        };
        tokens.extend(token.map(|token| (offset, token)));
        rest = rest[length..].trim_start();
    }
    Ok(tokens)
}

/// The content of the string at the start, and the string's length. Escapes that only labels know stay.
fn quoted(text: &str) -> Option<(String, usize)> {
    let (mut value, mut chars) = (String::new(), text.char_indices().skip(1));
    loop {
        match chars.next()? {
            (at, '"') => return Some((value, at + 1)),
            (_, '\\') => match chars.next()?.1 {
                '"' => value.push('"'),
                '\n' => {}
                other => value.extend(['\\', other]),
            },
            (_, other) => value.push(other),
        }
    }
}
