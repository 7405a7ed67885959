/// Irregular cells with the true distance to their borders, so that cracks drawn from it have an even width.
/// @group noise
/// @tileable

#include <cellular.glsl>
#include <curves.glsl>
#include <space.glsl>

/// How many cells span the picture, rounded to a whole number so that it tiles.
/// @range 1 512
uniform float scale = 6.0;
/// How many times wider and taller the cells are made.
/// @range 1 64
uniform vec2 stretch = vec2(1.0);
/// How far the cells' points stray from a regular grid.
/// @range 0 1
uniform float jitter = 1.0;
/// How much the corners are worn away, towards pebbles.
/// @range 0 1
uniform float rounding = 0.0;
/// Picks another random pattern.
/// @range 0 9999
uniform int seed = 0;
in vec2 uv;
/// The distance to the cell's border, in cells: 0 on it and about 0.4 in the middle.
/// @type gray
out float border;
/// A random value for each cell.
/// @type gray
out float id;
/// The distance to the cell's point, in cells.
/// @type gray
out float nearest;
/// A slope across each cell in a random direction, 0.5 at its point.
/// @type gray
out float gradient;

void main() {
    vec2 cells = whole_cells(scale / stretch);
    vec2 p = uv * cells;
    vec2 corner = floor(p + 0.5);
    vec2 home = corner;
    vec2 to_own = vec2(2.0);
    for (int y = -2; y < 2; y++) {
        for (int x = -2; x < 2; x++) {
            vec2 cell = corner + vec2(x, y);
            vec2 to_point = cell - p + cell_point(hash_cell(cell, cells, seed), jitter);
            // The margin settles ties, which a regular grid has along whole lines.
            if (dot(to_point, to_point) < dot(to_own, to_own) - 0.0001) {
                to_own = to_point;
                home = cell;
            }
        }
    }

    // Each border halves the line from the cell's point to a neighbour's.
    float least = 2.0;
    for (int y = -2; y <= 2; y++) {
        for (int x = -2; x <= 2; x++) {
            if (x != 0 || y != 0) {
                vec2 cell = home + vec2(x, y);
                vec2 to_point = cell - p + cell_point(hash_cell(cell, cells, seed), jitter);
                least = soft_min(least, 0.5 * dot(to_point + to_own, normalize(to_point - to_own)), rounding);
            }
        }
    }

    uint hash = hash_cell(home, cells, seed);
    border = max(least, 0.0);
    id = cell_id(hash);
    nearest = length(to_own);
    gradient = clamp(0.5 + 0.5 * dot(to_own, normalize(hash_to_vec2(hash_next(hash, 1)) - 0.5)), 0.0, 1.0);
}
