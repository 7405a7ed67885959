/// A brick wall, or with few columns and the `random` bond a floor of planks.
/// @group pattern
/// @tileable

#include <hash.glsl>
#include <shapes.glsl>

/// How many courses of bricks span the picture.
/// @range 1 128
uniform int rows = 8;
/// How many whole bricks lie in a course; in the Flemish bond, how many pairs of a long and a short one.
/// @range 1 128
uniform int columns = 3;
/// How the courses are laid. `english` and `flemish` look right with an even number of rows.
/// @options running stack english flemish random
uniform int bond = 0;
/// The width of the joints, as a share of a brick's shorter side.
/// @range 0 0.5
uniform float mortar = 0.1;
/// The width of the sloping edge, as a share of a brick's shorter side.
/// @range 0 0.5
uniform float bevel = 0.12;
/// The radius of the corners, as a share of a brick's shorter side.
/// @range 0 0.5
uniform float rounding = 0.06;
/// Picks another random pattern.
/// @range 0 9999
uniform int seed = 0;
uniform vec2 resolution;
in vec2 uv;
/// Black in the joints, rising over the bevel to white.
/// @type gray
out float height;
/// White on a brick and black in the joints.
/// @type gray
out float mask;
/// A random value for each brick.
/// @type gray
out float id;
/// A slope across each brick in a random direction, 0.5 at its centre.
/// @type gray
out float gradient;
/// The place within the brick, 0 to 1 along each side.
out vec2 local;

// How far a course is slid along, in bricks.
float slide(int row) {
    // Half a brick, or with an odd number of rows the nearest to it that comes round to the first row again.
    if (bond == 0) return float(row * (rows / 2) % rows) / float(rows);
    if (bond == 1) return 0.0;
    if (bond == 4) return hash_to_float(hash_next(hash_next(uint(seed), 0), row));
    return 0.5 * float(row % 2);
}

void main() {
    vec2 count = vec2(columns, rows);
    int row = int(wrap_cell(cell_of(uv * count), count).y);
    if (bond == 2 && row % 2 == 1) count.x *= 2.0;
    vec2 p = uv * count + vec2(slide(row), 0.0);
    vec2 cell = cell_of(p);
    uint hash = hash_cell(cell, count, seed);
    vec2 size = 1.0 / count;
    local = p - cell;
    if (bond == 3) {
        bool header = cell_of(3.0 * local).x >= 2.0;
        local.x = header ? 3.0 * local.x - 2.0 : 1.5 * local.x;
        size.x *= header ? 1.0 / 3.0 : 2.0 / 3.0;
        if (header) hash = hash_next(hash, 1);
    }

    float unit = 1.0 / float(max(rows, columns));
    float field = box_field((local - 0.5) * size, 0.5 * (size - mortar * unit), rounding * unit);
    vec2 random = hash_to_vec2(hash);
    height = bevelled(field, bevel * unit);
    mask = coverage(field, pixel_width(resolution));
    id = random.x;
    gradient = tile_slope(local, random.y);
}
