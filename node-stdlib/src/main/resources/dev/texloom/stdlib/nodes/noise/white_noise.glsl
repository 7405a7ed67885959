/// An unrelated random value in each cell of a grid.
/// @group noise
/// @tileable

#include <hash.glsl>
#include <space.glsl>

/// How many cells span the picture, rounded to a whole number so that it tiles.
/// @range 1 4096
uniform float scale = 256.0;
/// How many times wider and taller the cells are made.
/// @range 1 64
uniform vec2 stretch = vec2(1.0);
/// Picks another random pattern.
/// @range 0 9999
uniform int seed = 0;
in vec2 uv;
/// The noise, spread evenly from 0 to 1.
/// @type gray
out float value;
/// A random colour for each cell.
/// @type color
out vec3 color;

void main() {
    vec2 cells = whole_cells(scale / stretch);
    uint hash = hash_cell(cell_of(uv * cells), cells, seed);
    value = hash_to_float(hash);
    color = hash_to_vec3(hash_next(hash, 0));
}
