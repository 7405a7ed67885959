/// A star with one point straight up.
/// @group shape

#include <shapes.glsl>

/// How many points it has.
/// @range 3 32
uniform int points = 5;
/// The distance from the centre to a tip.
/// @range 0 1
uniform float radius = 0.45;
/// The distance from the centre to a notch, as a share of `radius`.
/// @range 0.05 1
uniform float inner = 0.45;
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
    field = star_field(turned(uv - center, -angle), points, radius, radius * inner);
    mask = coverage(field, max(softness, pixel_width(resolution)));
}
