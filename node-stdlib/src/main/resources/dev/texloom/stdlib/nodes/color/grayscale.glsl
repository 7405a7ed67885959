/// The brightness of a picture: 0.299 of red, 0.587 of green and 0.114 of blue.
/// @group color

#include <color.glsl>

/// The picture to convert.
uniform sampler2D source;
in vec2 uv;
/// The brightness.
/// @type gray
out float value;

void main() {
    value = luma(texture(source, uv).rgb);
}
