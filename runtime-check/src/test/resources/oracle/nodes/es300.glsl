#version 300 es
// GLSL ES 3.00, as WebGL 2 has it.
precision highp float;
precision highp int;
uniform highp sampler2D first;
uniform float time;
centroid in vec2 v_uv;
layout(location = 0) out highp vec4 layers[2];
const lowp uint SEED = 7u;
void main() {
    uvec2 cell = uvec2(v_uv * 4.0) + SEED;
    layers[0] = vec4(vec2(cell % 3u) * 0.5, fract(time), 1.0);
    layers[1] = texture(first, v_uv.yx) * layers[0].x;
}
