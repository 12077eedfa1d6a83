//! Textures to draw into, and the way back from them to main memory.

use crate::{Gpu, PixelRect, RenderError, gpu::FORMAT};

/// A texture that can be drawn into, copied and sampled.
pub(crate) struct Target {
    pub(crate) texture: wgpu::Texture,
    pub(crate) view: wgpu::TextureView,
}

impl Target {
    pub(crate) fn new(gpu: &Gpu, size: [u32; 2]) -> Self {
        use wgpu::TextureUsages as Usage;
        let usage = Usage::RENDER_ATTACHMENT | Usage::TEXTURE_BINDING | Usage::COPY_SRC | Usage::COPY_DST;
        let texture = gpu.texture(size, FORMAT, usage);
        Self { view: texture.create_view(&Default::default()), texture }
    }

    pub(crate) fn size(&self) -> [u32; 2] {
        [self.texture.width(), self.texture.height()]
    }
}

fn corner(texture: &wgpu::Texture, area: PixelRect) -> wgpu::TexelCopyTextureInfo<'_> {
    let origin = wgpu::Origin3d { x: area.x0 as u32, y: area.y0 as u32, z: 0 };
    wgpu::TexelCopyTextureInfo { origin, ..texture.as_image_copy() }
}

fn extent(area: PixelRect) -> wgpu::Extent3d {
    wgpu::Extent3d { width: area.width(), height: area.height(), depth_or_array_layers: 1 }
}

/// Copies `area` between two textures, each given with the pixels that it stands for.
pub(crate) fn copy(
    encoder: &mut wgpu::CommandEncoder,
    area: PixelRect,
    from: (&wgpu::Texture, PixelRect),
    to: (&wgpu::Texture, PixelRect),
) {
    encoder.copy_texture_to_texture(
        corner(from.0, area.within(from.1)),
        corner(to.0, area.within(to.1)),
        extent(area),
    );
}

/// A copy of a target in main memory.
pub(crate) struct Readback {
    buffer: wgpu::Buffer,
    mapped: Option<wgpu::BufferView>,
    pub(crate) stride: usize,
}

impl Readback {
    pub(crate) fn new(gpu: &Gpu, [width, height]: [u32; 2]) -> Self {
        let stride = (width * 4).next_multiple_of(wgpu::COPY_BYTES_PER_ROW_ALIGNMENT);
        let buffer = gpu.buffer(u64::from(stride) * u64::from(height), wgpu::BufferUsages::MAP_READ);
        Self { buffer, mapped: None, stride: stride as usize }
    }

    /// Brings `area` up to date, and waits for it.
    pub(crate) fn fetch(&mut self, gpu: &Gpu, target: &Target, area: PixelRect) -> Result<(), RenderError> {
        if area.is_empty() {
            return Ok(());
        }
        if self.mapped.take().is_some() {
            self.buffer.unmap();
        }
        let layout = wgpu::TexelCopyBufferLayout {
            offset: area.y0 as u64 * self.stride as u64 + area.x0 as u64 * 4,
            bytes_per_row: Some(self.stride as u32),
            rows_per_image: None,
        };
        let mut encoder = gpu.encoder();
        let destination = wgpu::TexelCopyBufferInfo { buffer: &self.buffer, layout };
        encoder.copy_texture_to_buffer(corner(&target.texture, area), destination, extent(area));
        gpu.queue.submit([encoder.finish()]);
        // A failure to map shows when the range is asked for.
        self.buffer.map_async(wgpu::MapMode::Read, .., drop);
        gpu.finish()?;
        let mapped = self.buffer.get_mapped_range(..);
        self.mapped = Some(mapped.map_err(|error| RenderError::Device { reason: error.to_string() })?);
        Ok(())
    }

    /// Rows of blue, green, red and alpha, `stride` bytes apart.
    pub(crate) fn bytes(&self) -> &[u8] {
        self.mapped.as_deref().unwrap_or_default()
    }
}
