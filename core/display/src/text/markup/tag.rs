//! The elements that a label may hold.

use serde::{Deserialize, Serialize};

macro_rules! tags {
    ($($variant:ident $name:literal,)+) => {
        /// An HTML element that a label may hold. It is serialised as its name in lower case.
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, ts_rs::TS)]
        #[serde(rename_all = "lowercase")]
        #[non_exhaustive]
        #[allow(missing_docs, reason = "the names are those of HTML")]
        pub enum RichTag { $($variant),+ }

        impl RichTag {
            /// Its name in HTML.
            pub fn name(self) -> &'static str {
                match self { $(Self::$variant => $name),+ }
            }

            /// The element with this name in lower case.
            pub(crate) fn from_name(name: &str) -> Option<Self> {
                match name { $($name => Some(Self::$variant),)+ _ => None }
            }
        }
    };
}

tags! {
    A "a", Abbr "abbr", Address "address", Article "article", Aside "aside", B "b", Bdi "bdi", Big "big",
    Blockquote "blockquote", Br "br", Caption "caption", Center "center", Cite "cite", Code "code",
    Col "col", Colgroup "colgroup", Dd "dd", Del "del", Dfn "dfn", Div "div", Dl "dl", Dt "dt", Em "em",
    Figcaption "figcaption", Figure "figure", Font "font", Footer "footer", H1 "h1", H2 "h2", H3 "h3",
    H4 "h4", H5 "h5", H6 "h6", Header "header", Hr "hr", I "i", Img "img", Ins "ins", Kbd "kbd", Li "li",
    Main "main", Mark "mark", Nav "nav", Nobr "nobr", Ol "ol", P "p", Pre "pre", Q "q", S "s",
    Samp "samp", Section "section", Small "small", Span "span", Strike "strike", Strong "strong",
    Sub "sub", Sup "sup", Table "table", Tbody "tbody", Td "td", Tfoot "tfoot", Th "th", Thead "thead",
    Tr "tr", Tt "tt", U "u", Ul "ul", Var "var", Wbr "wbr",
}

impl RichTag {
    /// Whether it has no contents and no end tag.
    pub(super) fn is_void(self) -> bool {
        matches!(self, Self::Br | Self::Col | Self::Hr | Self::Img | Self::Wbr)
    }

    /// Whether it starts a line of its own.
    pub(in crate::text) fn is_block(self) -> bool {
        use RichTag::*;
        matches!(
            self,
            Address | Article | Aside | Blockquote | Caption | Center | Dd | Div | Dl | Dt | Figcaption
        ) || matches!(
            self,
            Figure | Footer | H1 | H2 | H3 | H4 | H5 | H6 | Header | Hr | Li | Main | Nav | Ol
        ) || matches!(self, P | Pre | Section | Table | Tr | Ul)
    }
}
