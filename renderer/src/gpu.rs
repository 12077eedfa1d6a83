//! The graphics device.

use std::sync::{Arc, OnceLock};

use pollster::block_on;

use crate::RenderError;

/// The format of every target. It is not an sRGB format, so blending works on sRGB values as in a browser.
pub(crate) const FORMAT: wgpu::TextureFormat = wgpu::TextureFormat::Bgra8Unorm;

/// The largest texture asked for: enough for an 8K screen.
const LARGEST_TEXTURE: u32 = 8192;

/// A graphics adapter with an open device.
#[derive(Debug, Clone)]
pub struct Gpu {
    instance: wgpu::Instance,
    adapter: wgpu::Adapter,
    pub(crate) device: wgpu::Device,
    pub(crate) queue: wgpu::Queue,
    /// Why the device can no longer be used.
    fault: Arc<OnceLock<String>>,
}

impl Gpu {
    /// Opens an adapter for drawing off screen. `WGPU_BACKEND` narrows the choice.
    pub fn headless() -> Result<Self, RenderError> {
        let open = |backends| {
            let descriptor = wgpu::InstanceDescriptor {
                backends,
                flags: wgpu::InstanceFlags::empty(),
                ..wgpu::InstanceDescriptor::new_without_display_handle()
            };
            Self::open(wgpu::Instance::new(descriptor.with_env()), None)
        };
        // Loading OpenGL is slow, so it is only tried when nothing else answers.
        open(wgpu::Backends::PRIMARY).or_else(|_| open(wgpu::Backends::SECONDARY))
    }

    /// Opens an adapter that can present to `surface`.
    pub fn for_surface(instance: &wgpu::Instance, surface: &wgpu::Surface<'_>) -> Result<Self, RenderError> {
        Self::open(instance.clone(), Some(surface))
    }

    fn open(instance: wgpu::Instance, surface: Option<&wgpu::Surface<'_>>) -> Result<Self, RenderError> {
        let options = wgpu::RequestAdapterOptions { compatible_surface: surface, ..Default::default() };
        let adapter = block_on(instance.request_adapter(&options)).map_err(|_| RenderError::NoAdapter)?;
        Self::on_adapter(instance, adapter, LARGEST_TEXTURE)
    }

    fn on_adapter(
        instance: wgpu::Instance,
        adapter: wgpu::Adapter,
        largest_texture: u32,
    ) -> Result<Self, RenderError> {
        let descriptor = wgpu::DeviceDescriptor {
            required_limits: wgpu::Limits {
                max_texture_dimension_2d: adapter.limits().max_texture_dimension_2d.min(largest_texture),
                ..wgpu::Limits::downlevel_webgl2_defaults()
            },
            memory_hints: wgpu::MemoryHints::MemoryUsage,
            ..Default::default()
        };
        let (device, queue) = block_on(adapter.request_device(&descriptor))
            .map_err(|error| RenderError::Device { reason: error.to_string() })?;
        let fault = Arc::new(OnceLock::new());
        let (lost, failed) = (fault.clone(), fault.clone());
        device.set_device_lost_callback(move |_, reason| drop(lost.set(reason)));
        device.on_uncaptured_error(Arc::new(move |error: wgpu::Error| drop(failed.set(error.to_string()))));
        Ok(Self { instance, adapter, device, queue, fault })
    }

    /// A new device in place of this one: on the same adapter if that is still there.
    pub(crate) fn reopen(&self) -> Result<Self, RenderError> {
        Self::on_adapter(self.instance.clone(), self.adapter.clone(), LARGEST_TEXTURE)
            .or_else(|_| Self::open(self.instance.clone(), None))
    }

    /// Another device, with no texture larger than this.
    #[cfg(test)]
    pub(crate) fn limited(&self, largest_texture: u32) -> Result<Self, RenderError> {
        Self::on_adapter(self.instance.clone(), self.adapter.clone(), largest_texture)
    }

    /// The adapter.
    pub fn adapter(&self) -> &wgpu::Adapter {
        &self.adapter
    }

    /// The device, to configure a surface with.
    pub fn device(&self) -> &wgpu::Device {
        &self.device
    }

    /// The queue, to present a surface with.
    pub fn queue(&self) -> &wgpu::Queue {
        &self.queue
    }

    /// The adapter's name.
    pub fn name(&self) -> String {
        self.adapter.get_info().name
    }

    /// Fails if the device was lost or ran out of memory.
    pub(crate) fn check(&self) -> Result<(), RenderError> {
        self.fault.get().map_or(Ok(()), |reason| Err(RenderError::Device { reason: reason.clone() }))
    }

    /// Waits until all submitted work is done.
    pub(crate) fn finish(&self) -> Result<(), RenderError> {
        self.check()?;
        let polled = self.device.poll(wgpu::PollType::wait_indefinitely());
        polled.map_err(|error| RenderError::Device { reason: error.to_string() })?;
        self.check()
    }

    /// Waits for one submission. A failure shows at the next [`check`](Self::check).
    pub(crate) fn wait_for(&self, submission: wgpu::SubmissionIndex) {
        if self.check().is_ok()
            && let Err(error) =
                self.device.poll(wgpu::PollType::Wait { submission_index: Some(submission), timeout: None })
        {
            self.fault.get_or_init(|| error.to_string());
        }
    }

    pub(crate) fn encoder(&self) -> wgpu::CommandEncoder {
        self.device.create_command_encoder(&Default::default())
    }

    pub(crate) fn texture(
        &self,
        [width, height]: [u32; 2],
        format: wgpu::TextureFormat,
        usage: wgpu::TextureUsages,
    ) -> wgpu::Texture {
        self.device.create_texture(&wgpu::TextureDescriptor {
            label: None,
            size: wgpu::Extent3d { width, height, depth_or_array_layers: 1 },
            mip_level_count: 1,
            sample_count: 1,
            dimension: wgpu::TextureDimension::D2,
            format,
            usage,
            view_formats: &[],
        })
    }

    pub(crate) fn buffer(&self, size: u64, usage: wgpu::BufferUsages) -> wgpu::Buffer {
        let usage = usage | wgpu::BufferUsages::COPY_DST;
        self.device.create_buffer(&wgpu::BufferDescriptor {
            label: None,
            size,
            usage,
            mapped_at_creation: false,
        })
    }
}
