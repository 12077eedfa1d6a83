//! Where a line may break.

/// For each byte offset, and the end, whether a line may start there.
pub(super) fn opportunities(text: &str) -> Vec<bool> {
    let bytes = text.as_bytes();
    let mut allowed = vec![false; bytes.len() + 1];
    if !text.is_ascii() {
        unicode_linebreak::linebreaks(text).for_each(|(at, _)| allowed[at] = true);
    }
    for at in 1..bytes.len() {
        let (before, after) = (bytes[at - 1], bytes[at]);
        if is_blank(after) || is_blank(before) {
            allowed[at] = !is_blank(after);
        } else if before.is_ascii() && after.is_ascii() {
            allowed[at] = between(at.checked_sub(2).map(|at| bytes[at]), before, after);
        }
    }
    allowed
}

pub(super) fn is_blank(byte: u8) -> bool {
    matches!(byte, b' ' | b'\t')
}

/// Browsers depart from the Unicode rules between ASCII characters: a path, for one, does not break at its slashes.
fn between(earlier: Option<u8>, before: u8, after: u8) -> bool {
    match (before, after) {
        (_, b'!' | b')' | b',' | b'.' | b'/' | b':' | b';' | b'?' | b']' | b'}') => false,
        // A hyphen, and not a minus sign.
        (b'-', b'0'..=b'9') => earlier.is_some_and(|byte| byte.is_ascii_alphanumeric()),
        (b'-', _) => after != b'$',
        (b'?', _) => !matches!(after, b'"' | b'\''),
        (_, b'(' | b'<' | b'[' | b'{') => b"!\"#%&)*+,.:;=>\\]|}~".contains(&before),
        _ => false,
    }
}
