/// White where a picture lies within a band of values: a contour line or a layer of terrain.
/// @group math

#include <curves.glsl>

/// The picture to pick from.
/// @type gray
uniform sampler2D source;
/// The middle of the band.
/// @range 0 1
uniform float level = 0.5;
/// The width of the band.
/// @range 0 1
uniform float width = 0.2;
/// The range of values over which each side fades.
/// @range 0 1
uniform float softness = 0.05;
in vec2 uv;
/// The result.
/// @type gray
out float mask;

void main() {
    float offset = texture(source, uv).r - level;
    mask = soft_step(-0.5 * width, softness, offset) - soft_step(0.5 * width, softness, offset);
}
