/// Draws the shape of a distance field.
/// @group shape

#include <shapes.glsl>

/// The distance field.
/// @type gray
uniform sampler2D field;
/// How far the edge is moved outwards.
/// @range -0.5 0.5
uniform float grow = 0.0;
/// The width of the sloping edge in `height`.
/// @range 0 0.5
uniform float bevel = 0.05;
/// The width of the soft edge, which is never less than a pixel.
/// @range 0 0.5
uniform float softness = 0.0;
uniform vec2 resolution;
in vec2 uv;
/// White inside the shape and black outside.
/// @type gray
out float mask;
/// Black outside the shape, rising over the bevel to white.
/// @type gray
out float height;

void main() {
    float gap = texture(field, uv).r - grow;
    mask = coverage(gap, max(softness, pixel_width(resolution)));
    height = bevelled(gap, bevel);
}
