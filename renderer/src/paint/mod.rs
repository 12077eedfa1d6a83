//! Sheets to pixels. Tiles, the overlay and exports are all drawn here, so they cannot differ.

mod batch;
mod pictures;
mod pipelines;
mod stamps;

use std::{ops::Range, time::Instant};

use edgewise_display::{Color, DisplayList, ItemId, Overlay};
use kurbo::Rect;

use self::{
    batch::{Batch, batch},
    pictures::Pictures,
    pipelines::{Pipelines, Shading},
    stamps::{AtlasFull, Stamps},
};
use crate::{
    Gpu, PixelRect,
    encode::{Encoder, Ground, Kind, SharedMeshes, Sheet, View},
    geometry::{Mesh, Vertex},
    target::Target,
};

/// The most items encoded at once, which bounds memory however many fall in an area.
const LARGEST_PORTION: usize = 1 << 12;
/// The most indices in one pass, which keeps buffers and a software adapter's bins small enough to be reused.
const LARGEST_PASS: usize = 3 << 15;

/// A viewport far larger than the target. Triangles that it need not clip cover the same pixels in every area.
const GUARD_BAND: Rect = Rect::new(-1024.0, -1024.0, 3072.0, 3072.0);

/// Where and how sheets are drawn.
#[derive(Clone, Copy)]
pub(crate) struct Pass<'a> {
    pub(crate) target: &'a Target,
    /// When to stop waiting for pictures and draw stand-ins. With none, they are awaited.
    pub(crate) deadline: Option<Instant>,
}

/// A part of a texture, stretched over pixels of a target.
pub(crate) struct Blit<'a> {
    pub(crate) texture: &'a wgpu::BindGroup,
    /// From 0 to 1.
    pub(crate) from: Rect,
    pub(crate) to: PixelRect,
}

pub(crate) struct Painter {
    pub(crate) gpu: Gpu,
    pipelines: Pipelines,
    stamps: Stamps,
    pictures: Pictures,
    shared: SharedMeshes,
    /// Vertices and indices on the device. They only grow.
    buffers: [wgpu::Buffer; 2],
    in_flight: Option<wgpu::SubmissionIndex>,
}

impl Painter {
    pub(crate) fn new(gpu: Gpu) -> Self {
        let pipelines = Pipelines::new(&gpu);
        Self {
            stamps: Stamps::new(&gpu),
            pictures: Pictures::new(&gpu, &pipelines),
            shared: SharedMeshes::default(),
            buffers: [wgpu::BufferUsages::VERTEX, wgpu::BufferUsages::INDEX]
                .map(|usage| gpu.buffer(1 << 16, usage)),
            in_flight: None,
            pipelines,
            gpu,
        }
    }

    pub(crate) fn bind(&self, target: &Target) -> wgpu::BindGroup {
        self.pipelines.bind(&target.view)
    }

    /// Takes in decoded pictures, waiting until the deadline for the first. Tells how many have come in all.
    pub(crate) fn receive_pictures(&mut self, deadline: Instant) -> u64 {
        self.pictures.receive(&self.gpu, &self.pipelines, Some(deadline));
        self.pictures.arrivals
    }

    /// Lets go of what is over budget. Call it only when no draw is waiting for pictures.
    pub(crate) fn trim(&mut self) {
        self.pictures.trim();
    }

    #[cfg(test)]
    pub(crate) fn atlas_restarts(&self) -> usize {
        self.stamps.restarts
    }

    /// Draws the ground and the items at the target's corner. Tells whether every picture was there.
    pub(crate) fn page(
        &mut self,
        pass: Pass<'_>,
        view: View,
        ground: &Ground,
        list: &dyn DisplayList,
        items: &[ItemId],
    ) -> bool {
        let (mut ground, mut rest, mut complete) = (Some(ground), items, true);
        let mut portion = LARGEST_PORTION;
        while ground.is_some() || !rest.is_empty() {
            let (items, later) = rest.split_at(portion.max(1).min(rest.len()));
            // Outlines need no atlas, and are the last resort for one item that overflows it.
            let view = View { stamps: portion > 0, ..view };
            let sheets = Encoder::new(view, &self.shared).page(ground, list, items);
            match self.draw(pass, &sheets, view.area.size(), ground.map(Ground::paper)) {
                Ok(drawn) => {
                    (ground, rest, complete, portion) = (None, later, complete && drawn, portion.max(1))
                }
                Err(AtlasFull) => portion = items.len() / 2,
            }
        }
        complete
    }

    /// Draws the overlay. Gives the pixels that it touched, and whether every picture was there.
    pub(crate) fn overlay(
        &mut self,
        pass: Pass<'_>,
        view: View,
        overlay: &Overlay,
        pixel_ratio: f64,
    ) -> (PixelRect, bool) {
        let sheet = Encoder::new(view, &self.shared).overlay(overlay, pixel_ratio);
        let touched =
            sheet.bounds().map(|bounds| PixelRect::around(bounds.inflate(2.0, 2.0))).unwrap_or_default();
        match self.draw(pass, &[sheet], view.area.size(), None) {
            Ok(complete) => (touched.intersect(view.area.within(view.area)), complete),
            Err(AtlasFull) => self.overlay(pass, View { stamps: false, ..view }, overlay, pixel_ratio),
        }
    }

    fn draw(
        &mut self,
        pass: Pass<'_>,
        sheets: &[Sheet],
        size: [u32; 2],
        mut clear: Option<Color>,
    ) -> Result<bool, AtlasFull> {
        if clear.is_none() && sheets.iter().all(|sheet| sheet.parts.is_empty()) {
            return Ok(true);
        }
        let batches = batch(sheets, size);
        let stamped: Vec<_> = batches.iter().filter(|batch| matches!(batch.kind, Kind::Stamps)).collect();
        self.stamps.prepare(&self.gpu, sheets, &stamped, pass.target.size())?;
        let complete = self.await_pictures(&batches, pass.deadline);

        let mut run = Run::default();
        let mut stamp_batches = 0..;
        for batch in &batches {
            let (shading, texture) = match batch.kind {
                Kind::Solid => (Shading::Solid, None),
                Kind::Gradient => (Shading::Gradient, None),
                Kind::Picture(image, size) => {
                    (Shading::Picture, Some(self.pictures.best(image, *size).clone()))
                }
                Kind::Stamps => {
                    run.steps.extend(stamp_batches.next().map(Step::Stamps));
                    continue;
                }
            };
            for &(sheet, part) in &batch.parts {
                if run.mesh.indices.len() > LARGEST_PASS {
                    self.submit(std::mem::take(&mut run), &pass.target.view, size, clear.take());
                }
                run.add(&sheets[sheet].mesh, part.range.clone());
                run.end_step(shading, texture.as_ref());
            }
        }
        self.submit(run, &pass.target.view, size, clear);
        Ok(complete)
    }

    fn await_pictures(&mut self, batches: &[Batch<'_>], deadline: Option<Instant>) -> bool {
        loop {
            let mut complete = true;
            for batch in batches {
                if let Kind::Picture(image, size) = batch.kind {
                    complete &= self.pictures.request(image, *size);
                }
            }
            if complete || deadline.is_some_and(|deadline| Instant::now() >= deadline) {
                return complete;
            }
            self.pictures.receive(&self.gpu, &self.pipelines, deadline);
        }
    }

    /// Draws textures over the whole of `target`, on this colour if they leave gaps.
    pub(crate) fn blit(&mut self, target: &wgpu::TextureView, blits: &[Blit<'_>], clear: Option<Color>) {
        let mut run = Run::default();
        for Blit { texture, from, to } in blits {
            run.mesh.quad(to.to_rect(), |corner, [x, y]| {
                Vertex::new(
                    corner,
                    [1.0, from.x0 + x * from.width(), from.y0 + y * from.height(), 0.0],
                    Color::WHITE,
                )
            });
            run.end_step(Shading::Blit, Some(texture));
        }
        self.submit(run, target, [target.texture().width(), target.texture().height()], clear);
    }

    /// Draws in one pass, within `size` of the target's corner.
    fn submit(&mut self, mut run: Run, target: &wgpu::TextureView, size: [u32; 2], clear: Option<Color>) {
        let texture = target.texture();
        let whole = Rect::new(0.0, 0.0, texture.width().into(), texture.height().into());
        let roomy = GUARD_BAND.contains_rect(whole)
            && GUARD_BAND.width() <= self.gpu.device.limits().max_texture_dimension_2d.into();
        let is_blit = matches!(run.steps.first(), Some(Step::Triangles(Shading::Blit, ..)));
        let viewport = if roomy && !is_blit { GUARD_BAND } else { whole };
        let [left, top, x, y] =
            [viewport.x0, viewport.y0, 2.0 / viewport.width(), 2.0 / viewport.height()].map(|v| v as f32);
        for Vertex { position, .. } in &mut run.mesh.vertices {
            *position = [(position[0] - left) * x - 1.0, 1.0 - (position[1] - top) * y];
        }
        let contents: [&[u8]; 2] =
            [bytemuck::cast_slice(&run.mesh.vertices), bytemuck::cast_slice(&run.mesh.indices)];
        for (buffer, bytes) in self.buffers.iter_mut().zip(contents) {
            if buffer.size() < bytes.len() as u64 {
                *buffer = self.gpu.buffer((bytes.len() as u64).next_power_of_two(), buffer.usage());
            }
            self.gpu.queue.write_buffer(buffer, 0, bytes);
        }
        let load = clear.map_or(wgpu::LoadOp::Load, |color| {
            let [r, g, b, a] = [color.r, color.g, color.b, color.a].map(|channel| f64::from(channel) / 255.0);
            wgpu::LoadOp::Clear(wgpu::Color { r: r * a, g: g * a, b: b * a, a })
        });
        let ops = wgpu::Operations { load, store: wgpu::StoreOp::Store };
        let attachment =
            wgpu::RenderPassColorAttachment { view: target, depth_slice: None, resolve_target: None, ops };
        let mut encoder = self.gpu.encoder();
        let mut pass = encoder.begin_render_pass(&wgpu::RenderPassDescriptor {
            color_attachments: &[Some(attachment)],
            ..Default::default()
        });
        pass.set_scissor_rect(0, 0, size[0], size[1]);
        pass.set_index_buffer(self.buffers[1].slice(..), wgpu::IndexFormat::Uint32);
        for step in run.steps {
            let area = if matches!(step, Step::Stamps(_)) { whole } else { viewport };
            pass.set_viewport(
                area.x0 as f32,
                area.y0 as f32,
                area.width() as f32,
                area.height() as f32,
                0.0,
                1.0,
            );
            match step {
                Step::Stamps(index) => self.stamps.draw(index, &mut pass),
                Step::Triangles(shading, binding, indices) => {
                    pass.set_pipeline(self.pipelines.get(shading, texture.format()));
                    if let Some(binding) = &binding {
                        pass.set_bind_group(0, binding, &[]);
                    }
                    pass.set_vertex_buffer(0, self.buffers[0].slice(..));
                    pass.draw_indexed(indices, 0, 0..1);
                }
            }
        }
        drop(pass);
        // One pass may run while the next is made ready, but no more pile up.
        if let Some(previous) = self.in_flight.replace(self.gpu.queue.submit([encoder.finish()])) {
            self.gpu.wait_for(previous);
        }
    }
}

/// One draw.
enum Step {
    Triangles(Shading, Option<wgpu::BindGroup>, Range<u32>),
    Stamps(usize),
}

/// The draws of one pass.
#[derive(Default)]
struct Run {
    mesh: Mesh,
    steps: Vec<Step>,
    ended: u32,
}

impl Run {
    /// Adds some of a mesh's triangles. Their vertices lie together.
    fn add(&mut self, mesh: &Mesh, indices: Range<usize>) {
        let indices = &mesh.indices[indices];
        let (first, last) =
            indices.iter().fold((u32::MAX, 0), |(first, last), &index| (first.min(index), last.max(index)));
        let base = self.mesh.vertices.len() as u32;
        self.mesh.vertices.extend(&mesh.vertices[first as usize..=last as usize]);
        self.mesh.indices.extend(indices.iter().map(|index| index - first + base));
    }

    /// Draws the triangles that were added since the last step, as part of it if they are drawn alike.
    fn end_step(&mut self, shading: Shading, texture: Option<&wgpu::BindGroup>) {
        let end = self.mesh.indices.len() as u32;
        let start = std::mem::replace(&mut self.ended, end);
        match self.steps.last_mut() {
            Some(Step::Triangles(last, binding, indices))
                if *last == shading && binding.as_ref() == texture =>
            {
                indices.end = end
            }
            _ => self.steps.push(Step::Triangles(shading, texture.cloned(), start..end)),
        }
    }
}
