/// An upright leaf or blade of grass, pointed at both ends, to feed `scatter`.
/// @group shape

#include <shapes.glsl>

/// Its width and length.
/// @range 0.01 1
uniform vec2 size = vec2(0.35, 0.9);
/// How far its ends curve to the right.
/// @range -1 1
uniform float bend = 0.15;
/// The width of the soft edge, which is never less than a pixel.
/// @range 0 0.5
uniform float softness = 0.0;
uniform vec2 resolution;
in vec2 uv;
/// White inside the shape and black outside.
/// @type gray
out float mask;
/// A ridge along the middle that rises towards the upper tip.
/// @type gray
out float height;

void main() {
    vec2 p = uv - 0.5;
    float t = 2.0 * p.y / size.y;
    float across = abs(p.x - 0.25 * bend * size.y * (2.0 * t * t - 1.0));
    float field = max(across - 0.5 * size.x * (1.0 - t * t), abs(p.y) - 0.5 * size.y);
    mask = coverage(field, max(softness, pixel_width(resolution)));
    height = bevelled(field, 0.5 * size.x) * clamp(0.75 + 0.45 * t, 0.0, 1.0);
}
