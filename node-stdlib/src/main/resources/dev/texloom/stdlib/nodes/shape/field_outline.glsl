/// Draws a line along the edge of a distance field's shape.
/// @group shape

#include <shapes.glsl>

/// The distance field.
/// @type gray
uniform sampler2D field;
/// The width of the line.
/// @range 0 0.5
uniform float width = 0.03;
/// How far the line is moved outwards.
/// @range -0.5 0.5
uniform float grow = 0.0;
/// The width of the soft edge, which is never less than a pixel.
/// @range 0 0.5
uniform float softness = 0.0;
uniform vec2 resolution;
in vec2 uv;
/// White on the line and black elsewhere.
/// @type gray
out float mask;

void main() {
    mask = coverage(abs(texture(field, uv).r - grow) - 0.5 * width, max(softness, pixel_width(resolution)));
}
