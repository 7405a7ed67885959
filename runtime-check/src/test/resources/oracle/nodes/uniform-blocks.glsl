#version 430
// Members of a block are parameters, and are zero until they are set.
layout(std140) uniform;
layout(std140, binding = 0) uniform Light { vec3 direction; float power[2]; };
uniform Material { float gain; mat2 turn; } material;
uniform float gain = 0.5;
in vec2 uv;
out vec4 color;
void main() { color = vec4(direction + uv.xyx * gain, power[1] + material.gain + (material.turn * uv).x + 0.5); }
