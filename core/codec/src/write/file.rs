//! A document as XML, in the text that it was read from wherever that still holds.

use std::borrow::Cow;

use edgewise_model::{Attributes, Model};
use rayon::prelude::*;

use super::{
    CellIds, Spelling,
    splice::{line_before, splice},
    write_model,
};
use crate::{
    Dialect, Document, Limit, Page, WriteError,
    defs::Defs,
    pack,
    source::{Frame, PageSource},
    unpack,
    xml::{Layout, Writer},
};

/// The XML in pieces, most of which borrow the source.
type Pieces<'a> = Vec<Cow<'a, str>>;

pub(crate) fn document_xml<'a>(document: &'a Document) -> Result<Pieces<'a>, WriteError> {
    let (pages, source) = (&document.pages, &*document.source);
    Limit::Pages.check(pages.len()).map_err(WriteError::TooLarge)?;
    Limit::Cells
        .check(pages.iter().map(|page| page.model.cell_count()).sum())
        .map_err(WriteError::TooLarge)?;
    let frame = source.frame.as_ref().filter(|_| source.form.dialect == document.form.dialect);
    let text = |range: &std::ops::Range<usize>| Cow::from(&source.xml[range.clone()]);
    let newline =
        if source.xml.find('\n').is_some_and(|at| source.xml[..at].ends_with('\r')) { "\r\n" } else { "\n" };
    let writer = PageWriter { document, newline };

    // A file that was one page with no `mxfile` stays so, until there is something that only that can hold.
    let lone_frame = frame.filter(|frame| frame.tag.is_none());
    let around = |mut pieces: Pieces<'a>| {
        pieces.splice(..0, lone_frame.map(|frame| text(&frame.prolog)));
        pieces.push(lone_frame.map_or(newline.into(), |frame| text(&frame.epilog)));
        pieces
    };
    match &pages[..] {
        [page] if document.form.dialect == Dialect::MaxGraph => {
            return Ok(around(vec![writer.content(page, true)?]));
        }
        _ if document.form.dialect == Dialect::MaxGraph => return Err(WriteError::OnePageOnly(pages.len())),
        [page] if lone_frame.is_some() && document.attributes.is_empty() => {
            if !page.source.as_ref().is_some_and(|source| source.is_bare) {
                return Ok(around(writer.page(page, 0)?));
            } else if has_same_head(page, 0) && !document.form.compressed {
                return Ok(around(vec![writer.content(page, true)?]));
            }
        }
        _ => {}
    }

    let written: Vec<_> = pages
        .par_iter()
        .enumerate()
        .map(|(index, page)| writer.page(page, index))
        .collect::<Result<_, _>>()?;
    let attributes = file_attributes(document);
    let Some(Frame { prolog, tag: Some(tag), gaps, epilog }) = frame else {
        let mut pieces = vec![start_tag("mxfile", &[], &attributes).into()];
        for page in written {
            pieces.extend([newline.into(), "  ".into()].into_iter().chain(page));
        }
        let line = format!("{newline}  ");
        let mut extras = Writer::new(Layout { line: &line, ..Layout::INDENTED }).fork();
        extras.nodes(&source.extras);
        pieces.extend([extras.finish().into(), newline.into(), "</mxfile>".into(), newline.into()]);
        return Ok(pieces);
    };
    let tag = if attributes == source.attributes {
        text(tag)
    } else {
        start_tag("mxfile", &[], &attributes).into()
    };
    let mut pieces = vec![text(prolog), tag];
    let (last, leads) = gaps.split_last().expect("there is a gap after the last page");
    let separator = line_before(&source.xml[gaps[0].clone()]);
    for (index, page) in written.into_iter().enumerate() {
        pieces.push(leads.get(index).map_or(separator.into(), text));
        pieces.extend(page);
    }
    pieces
        .extend(leads.iter().skip(pages.len()).map(|lead| source.xml[lead.clone()].trim_ascii_end().into()));
    pieces.extend([text(last), text(epilog)]);
    Ok(pieces)
}

/// The document's attributes, with those that describe the rest of the file kept true.
fn file_attributes(document: &Document) -> Attributes {
    let mut attributes = document.attributes.clone();
    let pages_read = document.source.frame.as_ref().map(|frame| frame.gaps.len().saturating_sub(1));
    if attributes.get("pages").is_some() && pages_read != Some(document.pages.len()) {
        attributes.set("pages", &document.pages.len().to_string());
    }
    if attributes.get("compressed").is_some() && document.form.compressed != document.source.form.compressed {
        attributes.set("compressed", &document.form.compressed.to_string());
    }
    attributes
}

fn start_tag(name: &str, first: &[(&'static str, &str)], attributes: &Attributes) -> String {
    let mut writer = Writer::new(Layout::COMPACT);
    writer.start(name);
    first.iter().for_each(|(name, value)| writer.attribute(name, value));
    writer.attributes(attributes);
    writer.finish()
}

fn has_same_head(page: &Page, index: usize) -> bool {
    page.source.as_ref().map(|source| &source.head).is_some_and(|head| {
        head.is_sound
            && head.implied_at.is_none_or(|at| at == index)
            && (&head.id, &head.name, &head.attributes) == (&page.id, &page.name, &page.attributes)
    })
}

struct PageWriter<'a> {
    document: &'a Document,
    newline: &'a str,
}

impl<'a> PageWriter<'a> {
    fn page(&self, page: &'a Page, index: usize) -> Result<Pieces<'a>, WriteError> {
        let content = self.content(page, false)?;
        let tag = match page.source.as_deref().filter(|source| !source.is_bare && has_same_head(page, index))
        {
            Some(source) if matches!(content, Cow::Borrowed(_)) => {
                return Ok(vec![source.xml[source.element.clone()].into()]);
            }
            Some(source) => Some(&source.xml[source.element.start..source.content.start])
                .filter(|tag| !tag.ends_with("/>")),
            None => None,
        };
        let new_tag =
            || start_tag("diagram", &[("id", &page.id), ("name", &page.name)], &page.attributes).into();
        Ok(vec![tag.map_or_else(new_tag, Cow::from), content, "</diagram>".into()])
    }

    /// What the page's `diagram` holds, or the bare model. It is borrowed if it is as it was read.
    fn content(&self, page: &'a Page, bare: bool) -> Result<Cow<'a, str>, WriteError> {
        let form = self.document.form;
        let source = page.source.as_deref();
        let keeps_own = source.filter(|_| {
            !self.document.packs_alike && form.compressed == self.document.source.form.compressed
        });
        let packed = !bare && keeps_own.map_or(form.compressed, |source| source.packed);
        let spelling =
            Spelling { dialect: form.dialect, defaults: false, defs: Defs::of(page.model.properties()) };
        let fits = |source: &&PageSource| {
            source.is_sound && (source.packed, source.dialect) == (packed, form.dialect)
        };
        let extras = source.map_or(&[][..], |source| &source.extras);
        let xml = match source.filter(fits).and_then(|source| reuse(source, &page.model, &spelling)) {
            Some(Cow::Owned(xml)) if packed => xml,
            Some(text) => return Ok(text),
            None => {
                let line = format!("{}{}", self.newline, if bare { "" } else { "    " });
                let mut writer = Writer::new(if packed {
                    Layout::COMPACT
                } else {
                    Layout { line: &line, ..Layout::INDENTED }
                });
                if !bare {
                    writer = writer.fork();
                }
                let (ids, cells) = (CellIds::new(&page.model), page.model.cells().collect::<Vec<_>>());
                write_model(&mut writer, page.model.properties(), &spelling, cells.len(), &|index| {
                    ids.record(cells[index])
                });
                if !bare && !packed {
                    writer.nodes(extras);
                    writer.raw(&format!("{}  ", self.newline));
                }
                writer.finish()
            }
        };
        if !packed {
            return Ok(xml.into());
        }
        // Percent-encoding triples the size at worst, and about doubles it for a diagram.
        Limit::InflatedSize.check(xml.len() * 2).map_err(WriteError::TooLarge)?;
        let mut writer = Writer::new(Layout::COMPACT);
        writer.raw(&pack(&xml));
        writer.nodes(extras);
        Ok(writer.finish().into())
    }
}

/// The source's content if the model is as it says, or else its XML brought up to date.
fn reuse<'a>(source: &'a PageSource, model: &Model, spelling: &Spelling<'_>) -> Option<Cow<'a, str>> {
    let content = &source.xml[source.content.clone()];
    if !source.packed {
        return splice(content, model, spelling);
    }
    let scan = crate::read::Scan::of_text(content, &crate::limits::Budget::default()).ok()?;
    match splice(&unpack(&scan.packed).ok()?, model, spelling)? {
        Cow::Borrowed(_) => Some(content.into()),
        Cow::Owned(xml) => source.extras.is_empty().then_some(xml.into()),
    }
}
