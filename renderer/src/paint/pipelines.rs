//! Pipelines, each built when it is first needed.

use rustc_hash::FxHashMap;

use crate::{Gpu, geometry::Vertex};

/// A way to colour triangles.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Shading {
    Solid,
    Gradient,
    Picture,
    /// A texture that replaces what is under it.
    Blit,
}

pub(super) struct Pipelines {
    device: wgpu::Device,
    shader: wgpu::ShaderModule,
    texture_layout: wgpu::BindGroupLayout,
    sampler: wgpu::Sampler,
    built: FxHashMap<(Shading, wgpu::TextureFormat), wgpu::RenderPipeline>,
}

impl Pipelines {
    pub(super) fn new(gpu: &Gpu) -> Self {
        let device = gpu.device.clone();
        let entry = |binding, ty| wgpu::BindGroupLayoutEntry {
            binding,
            visibility: wgpu::ShaderStages::FRAGMENT,
            ty,
            count: None,
        };
        let texture = wgpu::BindingType::Texture {
            sample_type: wgpu::TextureSampleType::Float { filterable: true },
            view_dimension: wgpu::TextureViewDimension::D2,
            multisampled: false,
        };
        let entries =
            [entry(0, texture), entry(1, wgpu::BindingType::Sampler(wgpu::SamplerBindingType::Filtering))];
        let linear = wgpu::FilterMode::Linear;
        Self {
            shader: device.create_shader_module(wgpu::include_wgsl!("shader.wgsl")),
            texture_layout: device.create_bind_group_layout(&wgpu::BindGroupLayoutDescriptor {
                label: None,
                entries: &entries,
            }),
            sampler: device.create_sampler(&wgpu::SamplerDescriptor {
                mag_filter: linear,
                min_filter: linear,
                ..Default::default()
            }),
            built: FxHashMap::default(),
            device,
        }
    }

    /// Makes a texture ready for pictures and blits.
    pub(super) fn bind(&self, view: &wgpu::TextureView) -> wgpu::BindGroup {
        let entries = [
            wgpu::BindGroupEntry { binding: 0, resource: wgpu::BindingResource::TextureView(view) },
            wgpu::BindGroupEntry { binding: 1, resource: wgpu::BindingResource::Sampler(&self.sampler) },
        ];
        self.device.create_bind_group(&wgpu::BindGroupDescriptor {
            label: None,
            layout: &self.texture_layout,
            entries: &entries,
        })
    }

    pub(super) fn get(&mut self, shading: Shading, format: wgpu::TextureFormat) -> &wgpu::RenderPipeline {
        self.built.entry((shading, format)).or_insert_with(|| {
            let (vertex, fragment, textured) = match shading {
                Shading::Solid => ("plain", "solid", false),
                Shading::Gradient => ("graded", "gradient", false),
                Shading::Picture => ("plain", "picture", true),
                Shading::Blit => ("plain", if format.is_srgb() { "blit_linear" } else { "blit" }, true),
            };
            let layout = self.device.create_pipeline_layout(&wgpu::PipelineLayoutDescriptor {
                bind_group_layouts: &[Some(&self.texture_layout)][..usize::from(textured)],
                ..Default::default()
            });
            let blend = (shading != Shading::Blit).then_some(wgpu::BlendState::PREMULTIPLIED_ALPHA_BLENDING);
            self.device.create_render_pipeline(&wgpu::RenderPipelineDescriptor {
                label: Some(fragment),
                layout: Some(&layout),
                vertex: wgpu::VertexState {
                    module: &self.shader,
                    entry_point: Some(vertex),
                    buffers: &[Some(wgpu::VertexBufferLayout {
                        array_stride: size_of::<Vertex>() as u64,
                        step_mode: wgpu::VertexStepMode::Vertex,
                        attributes: &wgpu::vertex_attr_array![0 => Float32x2, 1 => Float32x4, 2 => Unorm8x4, 3 => Unorm8x4],
                    })],
                    compilation_options: Default::default(),
                },
                fragment: Some(wgpu::FragmentState {
                    module: &self.shader,
                    entry_point: Some(fragment),
                    targets: &[Some(wgpu::ColorTargetState { format, blend, write_mask: wgpu::ColorWrites::ALL })],
                    compilation_options: Default::default(),
                }),
                primitive: Default::default(),
                depth_stencil: None,
                multisample: Default::default(),
                multiview_mask: None,
                cache: None,
            })
        })
    }
}
