//! Damages files at random, in the ways that reach furthest into a parser.

use fastrand::Rng;

const PIECES: &[&str] = &[
    "<",
    ">",
    "/>",
    "</",
    "\"",
    "'",
    "=",
    "&",
    "&#",
    "&#x110000;",
    "&#0;",
    "&nbsp;",
    "<!--",
    "-->",
    "<![CDATA[",
    "]]>",
    "<?",
    "<!DOCTYPE [",
    "%",
    "%3C",
    "\0",
    "\r",
    "é",
    "🙂",
    "\u{feff}",
    "\u{ffff}",
    "<root>",
    "</root>",
    "<diagram>",
    "</diagram>",
    "<mxfile>",
    "</mxfile>",
    "<mxGraphModel>",
    "</mxGraphModel>",
    "<mxCell>",
    "</mxCell>",
    "<mxCell/>",
    "<object id=\"a\">",
    "</object>",
    "<mxPoint/>",
    "<Array>",
    "<mxGeometry/>",
    " id=\"1\"",
    " parent=\"a\"",
    " source=\"e\"",
    " edge=\"1\"",
    " vertex=\"1\"",
    " as=\"points\"",
    " x=\"1e11\"",
    "NaN",
    "-",
    "def(0)",
    ";",
];

/// Makes one to four changes.
pub(crate) fn mutate(bytes: &[u8], rng: &mut Rng) -> Vec<u8> {
    let mut bytes = bytes.to_vec();
    for _ in 0..rng.u8(1..5) {
        let place = |rng: &mut Rng| {
            let at = rng.usize(..=bytes.len());
            let boundary = rng.choice(*b"< \"").filter(|_| rng.bool());
            boundary
                .and_then(|boundary| bytes[at..].iter().position(|&byte| byte == boundary))
                .map_or(at, |ahead| at + ahead)
        };
        let (start, other) = (place(rng), place(rng));
        let span =
            start..if rng.bool() { other.max(start) } else { (start + rng.usize(..12)).min(bytes.len()) };
        match rng.u8(..10) {
            0 => bytes.truncate(start),
            1 => bytes.insert(start, rng.u8(..)),
            2 | 3 => drop(bytes.drain(span)),
            4 | 5 => drop(bytes.splice(other..other, bytes[span].to_vec())),
            _ => drop(bytes.splice(start..start, PIECES[rng.usize(..PIECES.len())].bytes())),
        }
    }
    bytes
}
