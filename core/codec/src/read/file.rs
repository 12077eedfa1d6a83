//! Reads a whole document: the `mxfile` around the pages, then the pages in parallel.

use std::{ops::Range, sync::Arc};

use edgewise_model::{Attributes, Model, Node};
use hashbrown::HashSet;
use rayon::prelude::*;

use super::{Extent, Loaded, ReadOptions, Scan};
use crate::{
    Dialect, Document, Form, Limit, Page, ReadError, WarningKind,
    carrier::{self, Shell, Unwrapped},
    limits::Budget,
    source::{Frame, PageHead, PageSource, Source},
    warning::{Notes, excerpt},
    xml::{Token, Tokens, Tree, is_blank},
};

pub(crate) fn read_document(bytes: Vec<u8>, options: &ReadOptions<'_>) -> Result<Loaded, ReadError> {
    let budget = Budget::new(options.progress.as_deref());
    let Unwrapped { xml, shell, mut warnings } = carrier::unwrap(bytes, &budget)?;
    if xml.is_empty() {
        let mut document = Document::from_pages(vec![first_page()]);
        document.source = Source {
            shell: Shell { original: shell.original, ..Shell::default() },
            has_loss: true,
            ..Source::default()
        }
        .into();
        return Ok(Loaded { document, warnings: vec![WarningKind::EmptyFile.into()] });
    }
    budget.expect(xml.len());
    let mut file = File::read(&xml, &budget)?;
    let frame = file.frame(&xml).filter(|_| !file.notes.has_repairs());
    let heads = file.heads();

    let build = |(index, (raw, head))| RawPage::build(raw, index, head, &xml, options, &budget);
    let built: Vec<_> =
        file.pages.into_par_iter().zip(heads).enumerate().map(build).collect::<Result<_, _>>()?;
    let mut pages = Vec::with_capacity(built.len());
    for (page, notes) in built {
        file.notes.append(notes);
        pages.push(page);
    }
    warnings.extend(file.notes.into_warnings(&xml));

    let sources = || pages.iter().filter_map(|page: &Page| page.source.as_deref());
    let is_maxgraph = pages.len() == 1 && sources().all(|source| source.dialect == Dialect::MaxGraph);
    let form = Form {
        carrier: shell.carrier,
        dialect: if is_maxgraph { Dialect::MaxGraph } else { Dialect::Drawio },
        compressed: sources().any(|source| source.packed),
        gzip: shell.gzip,
    };
    if pages.is_empty() {
        pages.push(first_page());
    }
    let was_repaired = warnings.iter().any(|warning| warning.kind.is_repair());
    let has_loss = warnings.iter().any(|warning| warning.kind.is_loss());
    let source = Source {
        xml,
        shell,
        form,
        attributes: file.attributes.clone(),
        frame,
        extras: file.extras,
        was_repaired,
        has_loss,
    };
    budget.report(1.0)?;
    Ok(Loaded {
        document: Document {
            attributes: file.attributes,
            form,
            pages,
            source: source.into(),
            packs_alike: false,
        },
        warnings,
    })
}

/// The page of a file that has none. Its id is fixed, so that reading the same bytes gives the same ids.
fn first_page() -> Page {
    Page::new("page-1", "Page-1", Model::new())
}

struct RawPage {
    attributes: Attributes,
    /// The `diagram` element, or the bare model.
    element: Range<usize>,
    is_bare: bool,
    scan: Scan,
}

impl RawPage {
    fn build(
        self,
        index: usize,
        head: PageHead,
        xml: &Arc<String>,
        options: &ReadOptions<'_>,
        budget: &Budget<'_>,
    ) -> Result<(Page, Notes), ReadError> {
        let (content, packed) = (self.scan.span.clone(), !self.scan.packed.is_empty());
        let mut scan = if packed { self.scan.unpacked(budget)? } else { self.scan };
        options.values.apply(scan.pieces.iter_mut().flatten().map(|raw| &mut raw.cell.value));
        budget.advance(0)?;
        let mut page = Page::new(head.id.clone(), head.name.clone(), scan.take_model()?);
        page.attributes = head.attributes.clone();
        scan.notes.place_in_page(index + 1, packed.then_some(self.element.start));
        page.source = Some(Arc::new(PageSource {
            xml: xml.clone(),
            head,
            element: self.element,
            content,
            is_bare: self.is_bare,
            packed,
            dialect: scan.dialect,
            is_sound: !scan.notes.has_repairs(),
            extras: scan.outside,
        }));
        Ok((page, scan.notes))
    }
}

#[derive(Default)]
struct File {
    attributes: Attributes,
    /// The start and end tags of `mxfile`.
    start: Option<Range<usize>>,
    end: Option<Range<usize>>,
    pages: Vec<RawPage>,
    extras: Vec<Node>,
    notes: Notes,
}

impl File {
    fn read(xml: &str, budget: &Budget<'_>) -> Result<Self, ReadError> {
        let mut file = Self::default();
        let mut tokens = Tokens::new(xml, 0);
        let mut is_open = false;
        let mut page_is_cut_off = false;
        loop {
            let token = tokens.next();
            let span = tokens.start..tokens.position;
            match token {
                Token::Start { name: "mxfile", empty } if file.start.is_none() && file.pages.is_empty() => {
                    (file.attributes, file.start, is_open) = (tokens.owned_attributes(), Some(span), !empty);
                }
                Token::End("mxfile") if is_open => (file.end, is_open) = (Some(span), false),
                Token::Start {
                    name:
                        name @ ("diagram" | "mxGraphModel" | "GraphDataModel" | "root" | "mxCell" | "object"
                        | "UserObject"),
                    empty,
                } if !is_open || !matches!(name, "object" | "UserObject") => {
                    if is_open && name != "diagram" {
                        tokens.note(WarningKind::MissingElement("diagram"));
                    } else if !is_open && (file.start.is_some() || !file.pages.is_empty()) {
                        tokens.note(WarningKind::MissingElement("mxfile"));
                    }
                    file.read_page(&mut tokens, name, empty, budget)?;
                    page_is_cut_off = tokens.cut_off;
                }
                Token::Start { .. } if is_open && !wraps_page(&tokens) => {
                    let mut tree = Tree::default();
                    file.extras.push(tree.read(&mut tokens, token)?.to_node());
                    budget.spend_cells(0, tree.size())?;
                }
                Token::Start { name, .. } => tokens.note(WarningKind::StrayTag(excerpt(name))),
                Token::End(name) => tokens.note(WarningKind::StrayTag(format!("/{}", excerpt(name)))),
                Token::Text(text) | Token::CData(text) if !is_blank(text) => tokens.note_stray_text(text),
                Token::Eof => break,
                _ => {}
            }
        }
        if is_open || tokens.cut_off {
            if file.pages.is_empty() {
                return Err(ReadError::Damaged);
            }
            // The page's own note says where, but the frame must not be written again either way.
            file.end = None;
            if !page_is_cut_off {
                tokens.notes.add(xml.len(), WarningKind::CutOff);
            }
        }
        if file.pages.is_empty() && (file.start.is_none() || tokens.notes.has_repairs()) {
            return Err(ReadError::NotADiagram { element: top_element(xml) });
        }
        file.notes = tokens.notes;
        Ok(file)
    }

    fn read_page(
        &mut self,
        tokens: &mut Tokens<'_>,
        name: &str,
        empty: bool,
        budget: &Budget<'_>,
    ) -> Result<(), ReadError> {
        let start = tokens.start;
        let is_bare = name != "diagram";
        let attributes = if is_bare { Attributes::default() } else { tokens.owned_attributes() };
        budget.spend_cells(0, attributes.iter().len())?;
        let scan = if is_bare {
            tokens.unread();
            Scan::read(tokens, Extent::Model, budget)?
        } else if empty {
            Scan::empty_at(tokens.position)
        } else {
            Scan::read(tokens, Extent::Diagram, budget)?
        };
        // Other kinds of XML use these names too.
        let is_foreign = scan.pieces.is_empty()
            && match name {
                "mxGraphModel" | "GraphDataModel" => false,
                "diagram" => self.start.is_none() && !scan.framed && !scan.outside.is_empty(),
                _ => true,
            };
        if is_foreign {
            tokens.notes.add(start, WarningKind::StrayTag(name.into()));
        } else {
            self.pages.push(RawPage { attributes, element: start..tokens.position, is_bare, scan });
        }
        Ok(Limit::Pages.check(self.pages.len())?)
    }

    /// The text around the pages, if it can be written again.
    fn frame(&self, xml: &str) -> Option<Frame> {
        let (first, last) = (&self.pages.first()?.element, &self.pages.last()?.element);
        let Some(tag) = self.start.clone() else {
            return Some(Frame {
                prolog: 0..first.start,
                tag: None,
                gaps: Vec::new(),
                epilog: last.end..xml.len(),
            });
        };
        let end = self.end.clone()?;
        let starts = std::iter::once(tag.end).chain(self.pages.iter().map(|page| page.element.end));
        let ends = self.pages.iter().map(|page| page.element.start).chain([end.start]);
        let gaps = starts.zip(ends).map(|(start, end)| start..end).collect();
        Some(Frame { prolog: 0..tag.start, tag: Some(tag), gaps, epilog: end.start..xml.len() })
    }

    /// Each page's id, name and other attributes. What is missing follows from the page's position.
    fn heads(&mut self) -> Vec<PageHead> {
        let written: HashSet<_> = self.pages.iter().filter_map(|page| page.attributes.get("id")).collect();
        let mut seen = HashSet::new();
        let head = |(index, page): (usize, &RawPage)| {
            let mut attributes = page.attributes.clone();
            let (id, name) = (attributes.remove("id").filter(|id| !id.is_empty()), attributes.remove("name"));
            let is_duplicate = id.as_ref().is_some_and(|id| !seen.insert(id.clone()));
            let has_implied_id = id.is_none();
            let implied_at = (has_implied_id || name.is_none()).then_some(index);
            let id = id.filter(|_| !is_duplicate).unwrap_or_else(|| {
                let mut id = format!("page-{}", index + 1);
                while written.contains(id.as_str()) {
                    id.push('+');
                }
                id
            });
            if is_duplicate {
                let mut notes = Notes::default();
                notes.add(page.element.start, WarningKind::DuplicatePageId(id.clone()));
                notes.place_in_page(index + 1, None);
                self.notes.append(notes);
            }
            let name = name.unwrap_or_else(|| format!("Page-{}", index + 1));
            PageHead { id, name, attributes, implied_at, has_implied_id, is_sound: !self.notes.has_repairs() }
        };
        self.pages.iter().enumerate().map(head).collect()
    }
}

/// Whether the start tag just read is a wrapper around pages, such as a second `mxfile`.
fn wraps_page(tokens: &Tokens<'_>) -> bool {
    !tokens.text[..tokens.position].ends_with("/>")
        && tokens.text[tokens.position..].trim_ascii_start().starts_with("<diagram")
}

fn top_element(xml: &str) -> Option<String> {
    let mut tokens = Tokens::new(xml, 0);
    std::iter::repeat_with(|| tokens.next()).take_while(|&token| token != Token::Eof).find_map(|token| {
        match token {
            Token::Start { name, .. } => Some(excerpt(name)),
            _ => None,
        }
    })
}
