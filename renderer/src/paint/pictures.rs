//! Textures for pictures, decoded in the background and kept within a budget.
//!
//! Each level of a picture's mipmap is a texture of its own, so a photo seen from afar holds only its small ones.

use std::{
    sync::{Arc, LazyLock, mpsc},
    time::Instant,
};

use edgewise_display::{Image, Pixels};
use kurbo::Size;
use rustc_hash::{FxHashMap, FxHashSet};

use super::pipelines::Pipelines;
use crate::Gpu;

/// Bytes of textures kept beyond those in the present draw.
const BUDGET: usize = 192 << 20;
/// The largest side of a texture.
const LARGEST: u32 = 4096;
/// The larger side of a mipmap's last level is under twice this.
const SMALLEST: u32 = 8;
/// Levels up to this side are kept whenever a file is decoded, so that coming closer seldom decodes it again.
const THUMBNAIL: u32 = 160;
/// Premultiplied faint grey, for a picture that is on its way or damaged.
const STAND_IN: [u8; 4] = [24, 24, 24, 48];

/// Decoding has threads of its own, or frames would queue behind it.
static DECODERS: LazyLock<Option<rayon::ThreadPool>> =
    LazyLock::new(|| rayon::ThreadPoolBuilder::new().build().ok());

type Dimensions = (u32, u32);

struct Level {
    size: Dimensions,
    binding: wgpu::BindGroup,
    bytes: usize,
    used: u64,
}

pub(super) struct Pictures {
    levels: FxHashMap<u64, Vec<Level>>,
    decoding: FxHashSet<u64>,
    damaged: FxHashSet<u64>,
    sender: mpsc::Sender<(u64, Vec<Pixels>)>,
    decoded: mpsc::Receiver<(u64, Vec<Pixels>)>,
    stand_in: wgpu::BindGroup,
    largest: u32,
    bytes: usize,
    clock: u64,
    /// How many pictures have been decoded.
    pub(super) arrivals: u64,
}

impl Pictures {
    pub(super) fn new(gpu: &Gpu, pipelines: &Pipelines) -> Self {
        let (sender, decoded) = mpsc::channel();
        Self {
            levels: FxHashMap::default(),
            decoding: FxHashSet::default(),
            damaged: FxHashSet::default(),
            sender,
            decoded,
            stand_in: upload(gpu, pipelines, &Pixels { width: 1, height: 1, data: STAND_IN.into() }),
            largest: gpu.device.limits().max_texture_dimension_2d.min(LARGEST),
            bytes: 0,
            clock: 0,
            arrivals: 0,
        }
    }

    /// Whether the right texture is there. If not, it is asked for.
    pub(super) fn request(&mut self, image: &Arc<Image>, wanted: Size) -> bool {
        let (identity, size) = (image.identity(), self.level_for(image, wanted));
        let level = self
            .levels
            .get_mut(&identity)
            .and_then(|levels| levels.iter_mut().find(|level| level.size == size));
        if let Some(level) = level {
            level.used = self.clock;
            return true;
        }
        if self.damaged.contains(&identity) {
            return true;
        }
        if self.decoding.insert(identity) {
            let (image, sender, largest) = (image.clone(), self.sender.clone(), self.largest);
            let job = move || {
                // A decoder that panics on a damaged file must neither end the program nor leave it waiting.
                let decode = std::panic::AssertUnwindSafe(|| decode(&image, size, largest));
                drop(sender.send((identity, std::panic::catch_unwind(decode).unwrap_or_default())));
            };
            match &*DECODERS {
                Some(pool) => pool.spawn(job),
                None => job(),
            }
        }
        false
    }

    /// The right texture, or else the nearest.
    pub(super) fn best(&self, image: &Image, wanted: Size) -> &wgpu::BindGroup {
        let (width, height) = self.level_for(image, wanted);
        let levels = self.levels.get(&image.identity()).into_iter().flatten();
        let nearest = levels.min_by_key(|level| level.size.0.abs_diff(width) + level.size.1.abs_diff(height));
        nearest.map_or(&self.stand_in, |level| &level.binding)
    }

    /// Takes in what has been decoded. If nothing has, waits for one until the deadline, or without end if there is none.
    pub(super) fn receive(&mut self, gpu: &Gpu, pipelines: &Pipelines, deadline: Option<Instant>) {
        let mut next = match deadline {
            _ if self.decoding.is_empty() => None,
            Some(deadline) => {
                self.decoded.recv_timeout(deadline.saturating_duration_since(Instant::now())).ok()
            }
            None => self.decoded.recv().ok(),
        };
        while let Some((identity, decoded)) = next {
            self.arrivals += 1;
            self.decoding.remove(&identity);
            if decoded.is_empty() {
                self.damaged.insert(identity);
            }
            let levels = self.levels.entry(identity).or_default();
            for pixels in decoded {
                let (size, bytes) = ((pixels.width, pixels.height), pixels.data.len());
                if levels.iter().all(|level| level.size != size) {
                    levels.push(Level {
                        size,
                        binding: upload(gpu, pipelines, &pixels),
                        bytes,
                        used: self.clock,
                    });
                    self.bytes += bytes;
                }
            }
            next = self.decoded.try_recv().ok();
        }
    }

    /// Ends a frame. Over the budget, the textures go that were unused longest, but none that this frame used.
    pub(super) fn trim(&mut self) {
        if self.bytes > BUDGET {
            let mut ages: Vec<_> =
                self.levels.values().flatten().map(|level| (level.used, level.bytes)).collect();
            ages.sort_unstable_by(|a, b| b.cmp(a));
            let mut kept = 0;
            let over = ages.into_iter().find(|(_, bytes)| {
                kept += bytes;
                kept > BUDGET * 3 / 4
            });
            let oldest = over.map_or(0, |(used, _)| (used + 1).min(self.clock));
            self.levels.retain(|_, levels| {
                levels.retain(|level| level.used >= oldest);
                !levels.is_empty()
            });
            self.bytes = self.levels.values().flatten().map(|level| level.bytes).sum();
        }
        self.clock += 1;
    }

    /// A vector picture at its size on screen; otherwise the smallest level that is no smaller.
    fn level_for(&self, image: &Image, wanted: Size) -> Dimensions {
        let wanted = image.decode_size(wanted - Size::new(0.01, 0.01), self.largest);
        if image.svg_tree().is_some() {
            return wanted;
        }
        let mut size = image.decode_size(image.size(), self.largest);
        while let Some(half) = halved(size).filter(|half| half.0 >= wanted.0 && half.1 >= wanted.1) {
            size = half;
        }
        size
    }
}

fn halved((width, height): Dimensions) -> Option<Dimensions> {
    (width.max(height) >= SMALLEST * 2).then_some((width.div_ceil(2), height.div_ceil(2)))
}

/// The level of this size and those below it, or none if the file is damaged.
fn decode(image: &Image, size: Dimensions, largest: u32) -> Vec<Pixels> {
    if image.svg_tree().is_some() {
        return image.pixels(size.0, size.1).into_iter().collect();
    }
    let (width, height) = image.decode_size(image.size(), largest);
    std::iter::successors(image.pixels(width, height).ok(), shrink)
        .filter(|pixels| pixels.width.max(pixels.height) <= size.0.max(size.1).max(THUMBNAIL))
        .collect()
}

/// The next level: the mean of each four pixels.
fn shrink(pixels: &Pixels) -> Option<Pixels> {
    let (width, height) = halved((pixels.width, pixels.height))?;
    let row = pixels.width as usize * 4;
    let mut data = Vec::with_capacity(width as usize * height as usize * 4);
    for rows in pixels.data.chunks(row * 2) {
        for (upper, lower) in rows[..row].chunks(8).zip(rows[rows.len() - row..].chunks(8)) {
            let right = upper.len() - 4;
            let sum = |at: usize| {
                [upper[at], upper[right + at], lower[at], lower[right + at]]
                    .map(u16::from)
                    .iter()
                    .sum::<u16>()
            };
            data.extend([0, 1, 2, 3].map(|channel| ((sum(channel) + 2) / 4) as u8));
        }
    }
    Some(Pixels { width, height, data })
}

fn upload(gpu: &Gpu, pipelines: &Pipelines, pixels: &Pixels) -> wgpu::BindGroup {
    let usage = wgpu::TextureUsages::TEXTURE_BINDING | wgpu::TextureUsages::COPY_DST;
    let texture = gpu.texture([pixels.width, pixels.height], wgpu::TextureFormat::Rgba8Unorm, usage);
    let layout = wgpu::TexelCopyBufferLayout {
        offset: 0,
        bytes_per_row: Some(pixels.width * 4),
        rows_per_image: None,
    };
    gpu.queue.write_texture(texture.as_image_copy(), &pixels.data, layout, texture.size());
    pipelines.bind(&texture.create_view(&Default::default()))
}
