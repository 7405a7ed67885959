/// Hue, saturation and value in place of red, green and blue, each from 0 to 1.
/// @group color

#include <color.glsl>

/// The picture to convert.
/// @type color
uniform sampler2D source;
in vec2 uv;
/// Hue, saturation, value and the alpha.
out vec4 color;

void main() {
    color = texture(source, uv);
    color.rgb = encode_hsv(color.rgb);
}
