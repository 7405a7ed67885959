uniform sampler2D source;
/// @range 0 1
uniform float gain = 0.5;
uniform int steps = 4;
in vec2 uv;
out vec4 color;

void main() { color = texture(source, uv) + floor(uv.x * float(steps)) * gain; }
