/// A straight stroke with round ends.
/// @group shape

#include <shapes.glsl>

/// Where it starts.
/// @range 0 1
uniform vec2 start = vec2(0.2, 0.2);
/// Where it ends.
/// @range 0 1
uniform vec2 end = vec2(0.8, 0.8);
/// Its width.
/// @range 0 1
uniform float width = 0.06;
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
    field = segment_field(uv, start, end) - 0.5 * width;
    mask = coverage(field, max(softness, pixel_width(resolution)));
}
