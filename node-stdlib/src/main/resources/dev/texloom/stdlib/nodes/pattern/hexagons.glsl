/// A honeycomb. To tile, it is stretched to an even number of rows; scales of 7, 12 and 14 need almost no
/// stretch.
/// @group pattern
/// @tileable

#include <hash.glsl>
#include <shapes.glsl>

/// How many hexagons span the picture, rounded to a whole number so that it tiles.
/// @range 1 128
uniform float scale = 7.0;
/// The width of the joints, as a share of a hexagon's shorter side.
/// @range 0 0.5
uniform float mortar = 0.06;
/// The width of the sloping edge, as a share of a hexagon's shorter side.
/// @range 0 0.5
uniform float bevel = 0.1;
/// Picks another random pattern.
/// @range 0 9999
uniform int seed = 0;
uniform vec2 resolution;
in vec2 uv;
/// Black in the joints, rising over the bevel to white.
/// @type gray
out float height;
/// White on a hexagon and black in the joints.
/// @type gray
out float mask;
/// A random value for each hexagon.
/// @type gray
out float id;
/// A slope across each hexagon in a random direction, 0.5 at its centre.
/// @type gray
out float gradient;
/// The place within the hexagon, 0 to 1 along each side.
out vec2 local;

void main() {
    const vec2 spacing = vec2(1.0, sqrt(3.0));
    // The centres are those of two rectangular grids, one set off from the other by half a cell each way.
    vec2 count = whole_cells(scale / spacing);
    vec2 p = uv * count;
    vec2 first = cell_of(p) + 0.5;
    vec2 second = cell_of(p + 0.5);
    vec2 middle = length((p - first) * spacing) < length((p - second) * spacing) + 0.00023 ? first : second;
    vec2 away = (p - middle) * spacing;
    vec2 random = hash_to_vec2(hash_cell(2.0 * middle, 2.0 * count, seed));

    float field = max(abs(away.x), dot(abs(away), 0.5 * spacing)) - 0.5 * (1.0 - mortar);
    height = bevelled(field, bevel);
    mask = coverage(field, pixel_width(resolution) * count.x);
    id = random.x;
    local = 0.5 + away * vec2(1.0, 0.5 * spacing.y);
    gradient = tile_slope(local, random.y);
}
