/// Red, green and blue from hue, saturation and value, each from 0 to 1.
/// @group color

#include <color.glsl>

/// Hue, saturation and value in the first three channels.
uniform sampler2D source;
in vec2 uv;
/// The colour, with the alpha kept.
/// @type color
out vec4 color;

void main() {
    color = texture(source, uv);
    color.rgb = decode_hsv(color.rgb);
}
