/// Evenly spaced lines along both axes, one of them on each border of the picture.
/// @group pattern
/// @tileable

#include <shapes.glsl>

/// How many cells span the picture, rounded to a whole number so that it tiles.
/// @range 1 256
uniform float scale = 8.0;
/// How many times wider and taller the cells are made.
/// @range 1 64
uniform vec2 stretch = vec2(1.0);
/// The width of a line, as a share of a cell's shorter side.
/// @range 0 1
uniform float width = 0.1;
uniform vec2 resolution;
in vec2 uv;
/// White on the lines and black between them.
/// @type gray
out float mask;

void main() {
    vec2 cells = whole_cells(scale / stretch);
    vec2 gap = abs(fract(uv * cells + 0.5) - 0.5) / cells;
    mask = coverage(min(gap.x, gap.y) - 0.5 * width / max(cells.x, cells.y), pixel_width(resolution));
}
