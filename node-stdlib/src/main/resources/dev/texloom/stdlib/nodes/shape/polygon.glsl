/// A regular polygon with one corner straight up.
/// @group shape

#include <shapes.glsl>

/// How many sides it has.
/// @range 3 32
uniform int sides = 6;
/// The distance from the centre to a corner.
/// @range 0 1
uniform float radius = 0.4;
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
    // A polygon is a star whose notches lie on the lines between its tips.
    field = star_field(turned(uv - center, -angle), sides, radius, radius * heading(180.0 / float(sides)).x);
    mask = coverage(field, max(softness, pixel_width(resolution)));
}
