//! Turns pages of a document into the bytes of one format.

use std::collections::BTreeSet;
use std::io::Write;

use edgewise_codec::Document;
use edgewise_display::{Color, DisplayList};
use edgewise_export::{ExportError, ImageMap, Page, Pdf, Rasterizer, Tile, content_bounds};
use edgewise_export::{write_jpeg, write_png, write_svg};
use edgewise_scene::{PageContext, Scene, Warning};
use kurbo::{Insets, Rect};

use super::{Error, Format, Options};

/// What a page with nothing on it shows.
const BLANK: Rect = Rect::new(0.0, 0.0, 100.0, 100.0);

pub(super) struct Job<'a> {
    document: &'a Document,
    options: &'a Options,
    meter: Meter<'a>,
    warnings: BTreeSet<Warning>,
}

/// Stands before the rasterizer, to report progress and cancel between tiles.
struct Meter<'a> {
    rasterizer: &'a mut dyn Rasterizer,
    progress: &'a dyn Fn(f64) -> bool,
    pages: f64,
    pages_done: f64,
}

impl Meter<'_> {
    fn reach(&mut self, pages_done: f64) -> Result<(), ExportError> {
        self.pages_done = pages_done;
        if (self.progress)((pages_done / self.pages).min(1.0)) { Ok(()) } else { Err(ExportError::Cancelled) }
    }
}

impl Rasterizer for Meter<'_> {
    fn draw(&mut self, tile: &Tile) -> Result<Vec<u8>, ExportError> {
        let pixels = self.rasterizer.draw(tile)?;
        self.reach(self.pages_done + tile.share)?;
        Ok(pixels)
    }
}

type Draw<'a> = dyn FnMut(&Page, &mut dyn Rasterizer) -> Result<(), ExportError> + 'a;

impl<'a> Job<'a> {
    pub(super) fn new(
        document: &'a Document,
        options: &'a Options,
        pages: usize,
        rasterizer: &'a mut dyn Rasterizer,
        progress: &'a dyn Fn(f64) -> bool,
    ) -> Self {
        let meter = Meter { rasterizer, progress, pages: pages as f64, pages_done: 0.0 };
        Self { document, options, meter, warnings: BTreeSet::new() }
    }

    pub(super) fn into_warnings(self) -> Vec<Warning> {
        self.warnings.into_iter().collect()
    }

    /// Writes one file.
    pub(super) fn write(&mut self, pages: &[usize], out: &mut dyn Write) -> Result<(), Error> {
        if !self.options.format.is_editable() {
            return self.write_picture(pages, out);
        }
        if !self.options.cells.is_empty() {
            return Err(Error::EditableSelection);
        }
        let mut picture = Vec::new();
        self.write_picture(pages, &mut picture)?;
        Ok(out.write_all(&edgewise_codec::embed(self.document, &picture)?).map_err(ExportError::Io)?)
    }

    fn write_picture(&mut self, pages: &[usize], out: &mut dyn Write) -> Result<(), Error> {
        let Options { format, quality, file_name, .. } = self.options;
        let ids = pages.iter().map(|index| self.document.pages[*index].id.clone()).collect();
        match format {
            Format::Png | Format::EditablePng => {
                self.each(pages, &mut |page, pixels| write_png(page, pixels, out))
            }
            Format::Jpeg => self.each(pages, &mut |page, pixels| write_jpeg(page, *quality, pixels, out)),
            Format::Svg | Format::EditableSvg => self.each(pages, &mut |page, _| write_svg(page, out)),
            Format::Html => {
                let mut html = ImageMap::new(file_name, ids, out)?;
                self.each(pages, &mut |page, pixels| html.add_page(page, pixels))
            }
            Format::Pdf => {
                let mut pdf = Pdf::new(file_name, ids);
                self.each(pages, &mut |page, _| pdf.add_page(page))?;
                Ok(out.write_all(&pdf.finish()?).map_err(ExportError::Io)?)
            }
        }
    }

    fn each(&mut self, pages: &[usize], draw: &mut Draw) -> Result<(), Error> {
        for &index in pages {
            let before = self.meter.pages_done;
            self.draw_page(index, draw)?;
            self.meter.reach(before + 1.0)?;
        }
        Ok(())
    }

    fn draw_page(&mut self, index: usize, draw: &mut Draw) -> Result<(), Error> {
        let (options, source) = (self.options, &self.document.pages[index]);
        let find = |id: &String| {
            source.model.find(id).ok_or_else(|| Error::NoSuchCell { page: index + 1, id: id.clone() })
        };
        let cells = options.cells.iter().map(find).collect::<Result<Vec<_>, _>>()?;
        let scene = scene(self.document, index, &options.file_name);
        let subset = (!cells.is_empty()).then(|| scene.subset(source.model.subtrees(&cells)));
        let list: &dyn DisplayList = subset.as_ref().map_or(&scene, |subset| subset);

        let region =
            options.region.or_else(|| Some(aligned(content_bounds(list)?, options.scale))).unwrap_or(BLANK);
        let mut page = Page::new(list, region.inflate(options.border, options.border));
        page.name = &source.name;
        page.scale = options
            .max_side
            .map_or(options.scale, |side| options.scale.min(side / page.region.size().max_side()));
        if options.transparent {
            page.background = Color::TRANSPARENT;
        }
        draw(&page, &mut self.meter)?;
        self.warnings.extend(scene.warnings());
        Ok(())
    }
}

/// The scene of a page, with its placeholders filled and its background page behind it.
pub(crate) fn scene(document: &Document, index: usize, file_name: &str) -> Scene {
    let pages = &document.pages;
    let mut context = PageContext::new(&pages[index].name, index + 1, pages.len());
    context.set_file(std::path::Path::new(file_name), document.attributes.get("vars"));
    let mut scene = Scene::new(&pages[index].model, context.clone());
    if let Some(behind) = scene.background_page().and_then(|id| pages.iter().find(|page| page.id == id)) {
        scene.set_background_page(&Scene::new(&behind.model, context));
    }
    scene
}

/// Grows a box to whole units, or when scaled down to whole pixels, so that lines are as crisp as on screen.
fn aligned(bounds: Rect, scale: f64) -> Rect {
    if scale >= 1.0 {
        return bounds.expand();
    }
    // The shift that makes lines crisp is half a pixel at any scale.
    (bounds.scale_from_origin(scale) + Insets::new(0.0, 0.0, 0.5, 0.5))
        .expand()
        .scale_from_origin(scale.recip())
}
