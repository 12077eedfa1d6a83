// Colours are sRGB values throughout. They come in with straight alpha and go out premultiplied.

struct Vertex {
    @location(0) position: vec2<f32>,
    @location(1) values: vec4<f32>,
    @location(2) first: vec4<f32>,
    @location(3) second: vec4<f32>,
}

struct Plain {
    @builtin(position) position: vec4<f32>,
    @location(0) values: vec4<f32>,
    @location(1) @interpolate(flat, either) color: vec4<f32>,
}

struct Graded {
    @builtin(position) position: vec4<f32>,
    @location(0) values: vec4<f32>,
    @location(1) @interpolate(flat, either) first: vec4<f32>,
    @location(2) @interpolate(flat, either) second: vec4<f32>,
}

@group(0) @binding(0) var texture: texture_2d<f32>;
@group(0) @binding(1) var bilinear: sampler;

fn premultiplied(color: vec4<f32>) -> vec4<f32> {
    return vec4(color.rgb * color.a, color.a);
}

@vertex
fn plain(in: Vertex) -> Plain {
    return Plain(vec4(in.position, 0.0, 1.0), in.values, premultiplied(in.first));
}

@vertex
fn graded(in: Vertex) -> Graded {
    return Graded(vec4(in.position, 0.0, 1.0), in.values, in.first, in.second);
}

// Between two opposite edges lies what is inside the one, less what is outside the other.
@fragment
fn solid(in: Plain) -> @location(0) vec4<f32> {
    let inside = saturate(in.values);
    let between = max(inside.xz + inside.yw - 1.0, vec2(0.0));
    return in.color * (between.x * between.y);
}

@fragment
fn gradient(in: Graded) -> @location(0) vec4<f32> {
    let along = select(in.values.y, length(in.values.yz), in.values.w > 0.5);
    return premultiplied(mix(in.first, in.second, saturate(along))) * saturate(in.values.x);
}

@fragment
fn picture(in: Plain) -> @location(0) vec4<f32> {
    return textureSample(texture, bilinear, in.values.yz) * (in.color.a * saturate(in.values.x));
}

// Lavapipe recognises exactly this shader, and runs it ten times faster than one with an explicit level.
@fragment
fn blit(in: Plain) -> @location(0) vec4<f32> {
    return textureSample(texture, bilinear, in.values.yz);
}

// A target in an sRGB format encodes what it is given, so it must be given linear light.
@fragment
fn blit_linear(in: Plain) -> @location(0) vec4<f32> {
    let color = textureSample(texture, bilinear, in.values.yz).rgb;
    return vec4(select(pow((color + 0.055) / 1.055, vec3(2.4)), color / 12.92, color <= vec3(0.04045)), 1.0);
}
