//! Vector PDF with selectable text, links and bookmarks.

mod convert;
mod painter;
mod vector_image;

use krilla::action::LinkAction;
use krilla::annotation::{self, LinkAnnotation};
use krilla::destination::XyzDestination;
use krilla::geom::{Point, Quadrilateral, Transform};
use krilla::metadata::Metadata;
use krilla::outline::{Outline, OutlineNode};
use krilla::page::PageSettings;
use kurbo::{Affine, Shape};

use crate::canvas::Canvas;
use crate::links::{Target, hotspots};
use crate::{ExportError, Page};
use painter::{Painter, Resources};

const POINTS_PER_PIXEL: f64 = 0.75;
/// Readers refuse longer sides, in points.
const MAX_SIDE: f64 = 14_400.0;

/// A PDF document in the making. Pages are added one by one, so their lists need not all exist at once.
pub struct Pdf {
    document: krilla::Document,
    resources: Resources,
    page_ids: Vec<String>,
    page_count: usize,
    outline: Outline,
}

impl Pdf {
    /// Starts a document. `page_ids` holds the id of each page to come, which `data:page/id,` links name.
    pub fn new(title: &str, page_ids: Vec<String>) -> Self {
        let mut document = krilla::Document::new();
        document.set_metadata(Metadata::new().title(title.to_owned()).creator("Edgewise".to_owned()));
        Self { document, resources: Resources::default(), page_ids, page_count: 0, outline: Outline::new() }
    }

    /// Adds a page, with a bookmark if it has a name. One larger than 200 inches is scaled down to that.
    pub fn add_page(&mut self, page: &Page) -> Result<(), ExportError> {
        let size = page.size()?;
        let points = POINTS_PER_PIXEL.min(MAX_SIDE / size.max_side());
        let paper = size * points;
        let settings =
            PageSettings::from_wh(paper.width as f32, paper.height as f32).ok_or(ExportError::EmptyRegion)?;
        let mut sheet = self.document.start_page_with(settings);

        let mut surface = sheet.surface();
        surface.push_transform(&Transform::from_scale(points as f32, points as f32));
        let mut painter = Painter { surface: &mut surface, resources: &mut self.resources };
        if page.background.a > 0 {
            painter.fill(&size.to_rect().to_path(0.0), Affine::IDENTITY, page.background);
        }
        for id in page.items() {
            painter.item(&page.list.item(id), page.transform());
        }
        surface.pop();
        surface.finish();

        for hotspot in hotspots(page) {
            let target = match Target::parse(&hotspot.link) {
                Some(Target::Address(address)) => {
                    annotation::Target::Action(LinkAction::new(ascii(address)).into())
                }
                Some(Target::Page(id)) => match self.page_ids.iter().position(|it| it == id) {
                    Some(index) => annotation::Target::Destination(top_of(index).into()),
                    None => continue,
                },
                None => continue,
            };
            let corners =
                hotspot.corners.map(|it| Point::from_xy((it.x * points) as f32, (it.y * points) as f32));
            if corners.iter().all(|it| it.x.is_finite() && it.y.is_finite()) {
                sheet.add_annotation(
                    LinkAnnotation::new_with_quad_points(vec![Quadrilateral(corners)], target).into(),
                );
            }
        }
        sheet.finish();

        if !page.name.is_empty() {
            self.outline.push_child(OutlineNode::new(page.name.to_owned(), top_of(self.page_count)));
        }
        self.page_count += 1;
        Ok(())
    }

    /// The file's bytes.
    pub fn finish(mut self) -> Result<Vec<u8>, ExportError> {
        if self.page_count < self.page_ids.len() {
            return Err(ExportError::encoding("fewer pages were added than were announced"));
        }
        if self.page_count > 1 {
            self.document.set_outline(self.outline);
        }
        self.document.finish().map_err(ExportError::encoding)
    }
}

fn top_of(page: usize) -> XyzDestination {
    XyzDestination::new(page, Point::from_xy(0.0, 0.0))
}

/// PDF holds addresses in ASCII.
fn ascii(address: &str) -> String {
    const UNSAFE: &percent_encoding::AsciiSet = &percent_encoding::CONTROLS.add(b' ');
    percent_encoding::utf8_percent_encode(address, UNSAFE).to_string()
}
