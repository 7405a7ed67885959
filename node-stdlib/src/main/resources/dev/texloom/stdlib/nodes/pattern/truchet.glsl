/// Truchet tiles: one motif, flipped at random, that joins up into winding paths.
/// @group pattern
/// @tileable

#include <hash.glsl>
#include <shapes.glsl>

/// How many tiles span the picture, rounded to a whole number so that it tiles.
/// @range 1 256
uniform float scale = 8.0;
/// The motif: two quarter circles, or two straight cuts across the corners.
/// @options arcs diagonals
uniform int pattern = 0;
/// The width of a path, as a share of a tile's.
/// @range 0 0.4
uniform float width = 0.2;
/// Picks another random pattern.
/// @range 0 9999
uniform int seed = 0;
uniform vec2 resolution;
in vec2 uv;
/// White on the paths and black between them.
/// @type gray
out float mask;
/// A rounded ridge along each path.
/// @type gray
out float height;

void main() {
    vec2 cells = whole_cells(vec2(scale));
    vec2 cell = cell_of(uv * cells);
    vec2 p = uv * cells - cell;
    if (hash_to_float(hash_cell(cell, cells, seed)) < 0.5) p.x = 1.0 - p.x;
    if (p.x + p.y > 1.0) p = 1.0 - p;
    float gap = abs(length(p) - 0.5);
    if (pattern == 1) {
        // The ends of the other cut and of the neighbours' reach into this half of the tile too.
        float to_ends = min(distance(p, vec2(1.0, 0.5)), distance(p, vec2(0.5, 1.0)));
        gap = min(segment_field(p, vec2(0.5, 0.0), vec2(0.0, 0.5)), to_ends);
    }
    mask = coverage(gap - 0.5 * width, pixel_width(resolution) * cells.x);
    height = bevelled(gap - 0.5 * width, 0.5 * width);
}
