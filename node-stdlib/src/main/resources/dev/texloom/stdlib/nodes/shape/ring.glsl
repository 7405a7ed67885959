/// The outline of a circle.
/// @group shape

#include <shapes.glsl>

/// The distance from the centre to the middle of the band.
/// @range 0 1
uniform float radius = 0.35;
/// The width of the band.
/// @range 0 1
uniform float width = 0.1;
/// Where its centre lies.
/// @range 0 1
uniform vec2 center = vec2(0.5);
/// The width of the soft edge, which is never less than a pixel.
/// @range 0 0.5
uniform float softness = 0.0;
uniform vec2 resolution;
in vec2 uv;
/// White inside the shape and black outside.
/// @type gray
out float mask;
/// The distance to the edge, negative inside, for the `field_` nodes.
/// @type gray
out float field;

void main() {
    field = abs(distance(uv, center) - radius) - 0.5 * width;
    mask = coverage(field, max(softness, pixel_width(resolution)));
}
