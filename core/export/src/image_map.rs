//! One HTML file with each page as a picture whose links can be clicked.

use std::io::Write;

use base64::{engine::general_purpose::STANDARD, write::EncoderWriter};

use crate::links::{Target, hotspots};
use crate::markup::Escaped;
use crate::{ExportError, Page, Rasterizer, write_png};

/// An HTML file in the making, which needs no other file. It is whole after each page.
pub struct ImageMap<'a> {
    out: &'a mut dyn Write,
    page_ids: Vec<String>,
    page_count: usize,
}

impl<'a> ImageMap<'a> {
    /// Starts the file. `page_ids` holds the id of each page to come, which `data:page/id,` links name.
    pub fn new(title: &str, page_ids: Vec<String>, out: &'a mut dyn Write) -> Result<Self, ExportError> {
        writeln!(out, "<!DOCTYPE html>\n<meta charset=\"utf-8\">\n<title>{}</title>", Escaped(title))?;
        Ok(Self { out, page_ids, page_count: 0 })
    }

    /// Adds a page as a PNG picture with an image map.
    pub fn add_page(&mut self, page: &Page, rasterizer: &mut dyn Rasterizer) -> Result<(), ExportError> {
        self.page_count += 1;
        let (out, number, name) = (&mut *self.out, self.page_count, Escaped(page.name));
        if self.page_ids.len() > 1 {
            writeln!(out, r#"<h2 id="page-{number}">{name}</h2>"#)?;
        }
        write!(out, r##"<img alt="{name}" usemap="#map-{number}" src="data:image/png;base64,"##)?;
        let mut encoder = EncoderWriter::new(out, &STANDARD);
        write_png(page, rasterizer, &mut encoder)?;
        let out = encoder.finish()?;
        writeln!(out, "\">\n<map name=\"map-{number}\">")?;
        // In a map the first area wins.
        for hotspot in hotspots(page).iter().rev() {
            let address = match Target::parse(&hotspot.link) {
                Some(Target::Address(address)) => Some(address.to_owned()),
                Some(Target::Page(id)) => {
                    self.page_ids.iter().position(|it| it == id).map(|at| format!("#page-{}", at + 1))
                }
                None => None,
            };
            let Some(address) = address else { continue };
            let corners = hotspot.corners.map(|point| format!("{:.0},{:.0}", point.x, point.y)).join(",");
            let text = Escaped(if hotspot.text.is_empty() { &address } else { &hotspot.text });
            writeln!(
                out,
                r#"<area shape="poly" coords="{corners}" href="{}" alt="{text}">"#,
                Escaped(&address)
            )?;
        }
        Ok(writeln!(out, "</map>")?)
    }
}
