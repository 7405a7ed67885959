/// How a height map bends: bright on ridges, where paint wears, and dark in creases, where dirt gathers.
/// @group surface

#include <space.glsl>

/// The height map.
/// @type gray
uniform sampler2D height;
/// The size of the bends to find, as a share of the picture's width.
/// @range 0.001 0.1
uniform float radius = 0.008;
/// The contrast.
/// @range 0 64
uniform float amount = 2.0;
in vec2 uv;
/// 0.5 where the surface is flat or evenly sloped, from 0 to 1.
/// @type gray
out float value;

void main() {
    float around = 0.0;
    for (int i = 0; i < 6; i++) {
        around += texture(height, uv + radius * heading(60.0 * float(i))).r;
    }
    value = clamp(0.5 + amount * (texture(height, uv).r - around / 6.0), 0.0, 1.0);
}
