/// Equal dots in rows and columns. Drive `size` with a picture for a halftone.
/// @group pattern
/// @tileable

#include <shapes.glsl>

/// How many dots span the picture, rounded to a whole number so that it tiles.
/// @range 1 256
uniform float scale = 8.0;
/// The diameter of a dot, as a share of their spacing.
/// @range 0 1.5
uniform float size = 0.6;
uniform vec2 resolution;
in vec2 uv;
/// White on the dots and black between them.
/// @type gray
out float mask;
/// A dome on each dot.
/// @type gray
out float height;

void main() {
    vec2 cells = whole_cells(vec2(scale));
    float field = length(fract(uv * cells) - 0.5) - 0.5 * size;
    mask = coverage(field, pixel_width(resolution) * cells.x);
    height = bevelled(field, 0.5 * size);
}
