/// Worley's cellular noise: distances to the nearest of many random points.
/// @group noise
/// @tileable

#include <cellular.glsl>
#include <space.glsl>

/// How many cells span the picture, rounded to a whole number so that it tiles.
/// @range 1 512
uniform float scale = 8.0;
/// How many times wider and taller the cells are made.
/// @range 1 64
uniform vec2 stretch = vec2(1.0);
/// What to show. F1 is the distance to the nearest point and F2 that to the second nearest.
/// @options f1 f2 f2_minus_f1 f1_times_f2 cell_id
uniform int mode = 0;
/// How distance is measured, which makes round, diamond or square cells.
/// @options euclidean manhattan chebyshev
uniform int metric = 0;
/// How far the points stray from a regular grid.
/// @range 0 1
uniform float jitter = 1.0;
/// Picks another random pattern.
/// @range 0 9999
uniform int seed = 0;
in vec2 uv;
/// What `mode` picks, in cells, up to 1.
/// @type gray
out float value;
/// A random value for each cell.
/// @type gray
out float id;

float measure(vec2 away) {
    if (metric == 0) return length(away);
    if (metric == 1) return abs(away.x) + abs(away.y);
    return max(abs(away.x), abs(away.y));
}

void main() {
    vec2 cells = whole_cells(scale / stretch);
    vec2 p = uv * cells;
    // The 4 by 4 cells around the nearest corner hold every point within one and a half cells.
    vec2 corner = floor(p + 0.5);
    float f1 = 1.5;
    float f2 = 1.5;
    uint owner = 0u;
    for (int y = -2; y < 2; y++) {
        for (int x = -2; x < 2; x++) {
            vec2 cell = corner + vec2(x, y);
            uint hash = hash_cell(cell, cells, seed);
            float gap = measure(p - cell - cell_point(hash, jitter));
            // Manhattan and Chebyshev distances tie along whole lines, where rounding must not pick the owner.
            if (gap < f1 - 0.0001) owner = hash;
            f2 = min(f2, max(f1, gap));
            f1 = min(f1, gap);
        }
    }
    id = cell_id(owner);
    value = min(mode == 0 ? f1 : mode == 1 ? f2 : mode == 2 ? f2 - f1 : mode == 3 ? f1 * f2 : id, 1.0);
}
