/// Makes the slopes of a normal map steeper or gentler.
/// @group surface

#include <surface.glsl>

/// The normal map.
/// @type normal
uniform sampler2D source;
/// What the slopes are multiplied by.
/// @range 0 8
uniform float amount = 2.0;
in vec2 uv;
/// The adjusted normal map.
/// @type normal
out vec3 normal;

void main() {
    normal = encode_normal(decode_normal(texture(source, uv).rgb) * vec3(amount, amount, 1.0));
}
