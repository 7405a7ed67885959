/// Floor tiles or parquet.
/// @group pattern
/// @tileable

#include <hash.glsl>
#include <shapes.glsl>

/// How many tiles span the picture. `herringbone` and `basket` count short sides and round to a multiple of
/// four.
/// @range 1 128
uniform float scale = 4.0;
/// How the tiles are laid. In the last two they are twice as long as wide, and `local` has x along the
/// length.
/// @options square diagonal herringbone basket
uniform int pattern = 0;
/// The width of the joints, as a share of a tile's shorter side.
/// @range 0 0.5
uniform float mortar = 0.05;
/// The width of the sloping edge, as a share of a tile's shorter side.
/// @range 0 0.5
uniform float bevel = 0.06;
/// The radius of the corners, as a share of a tile's shorter side.
/// @range 0 0.5
uniform float rounding = 0.04;
/// Picks another random pattern.
/// @range 0 9999
uniform int seed = 0;
uniform vec2 resolution;
in vec2 uv;
/// Black in the joints, rising over the bevel to white.
/// @type gray
out float height;
/// White on a tile and black in the joints.
/// @type gray
out float mask;
/// A random value for each tile.
/// @type gray
out float id;
/// A slope across each tile in a random direction, 0.5 at its centre.
/// @type gray
out float gradient;
/// The place within the tile, 0 to 1 along each side.
out vec2 local;

// The bottom left corner (xy) and the size (zw) of the tile that covers a cell.
vec4 tile_over(vec2 cell) {
    if (pattern == 2) {
        float place = mod(cell.x - cell.y, 4.0);
        return place < 2.0 ? vec4(cell.x - place, cell.y, 2, 1) : vec4(cell.x, cell.y + place - 3.0, 1, 2);
    }
    if (pattern == 3) {
        vec2 block = 2.0 * floor(0.5 * cell);
        return mod(block.x + block.y, 4.0) < 2.0 ? vec4(block.x, cell.y, 2, 1) : vec4(cell.x, block.y, 1, 2);
    }
    return vec4(cell, 1, 1);
}

void main() {
    bool diagonal = pattern == 1;
    float count = whole_repeats(scale, pattern < 2 ? 1.0 : 4.0);
    vec2 p = count * (diagonal ? vec2(uv.x + uv.y, uv.y - uv.x) : uv);
    vec4 slab = tile_over(cell_of(p));
    // Diagonal tiles are told apart by their place on the picture's own axes, along which they repeat.
    vec2 key = diagonal ? vec2(slab.x - slab.y, slab.x + slab.y) : slab.xy;
    vec2 random = hash_to_vec2(hash_cell(key, vec2(diagonal ? 2.0 * count : count), seed));
    vec2 inside = (p - slab.xy) / slab.zw;

    float field = box_field((inside - 0.5) * slab.zw, 0.5 * (slab.zw - mortar), rounding);
    height = bevelled(field, bevel);
    mask = coverage(field, pixel_width(resolution) * count * (diagonal ? sqrt(2.0) : 1.0));
    id = random.x;
    local = slab.w > slab.z ? inside.yx : inside;
    gradient = tile_slope(local, random.y);
}
