/// A rectangle, with round corners if you like.
/// @group shape

#include <shapes.glsl>

/// Its width and height.
/// @range 0 2
uniform vec2 size = vec2(0.7, 0.5);
/// The radius of its corners.
/// @range 0 0.5
uniform float rounding = 0.0;
/// How far it is turned anticlockwise, in degrees.
/// @range -360 360
uniform float angle = 0.0;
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
    field = box_field(turned(uv - center, -angle), 0.5 * size, rounding);
    mask = coverage(field, max(softness, pixel_width(resolution)));
}
