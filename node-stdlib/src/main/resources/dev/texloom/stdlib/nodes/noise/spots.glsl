/// Round spots of random size at random places: pores, pits, pebbles and drops.
/// @group noise
/// @tileable

#include <cellular.glsl>
#include <space.glsl>

/// How many cells span the picture, rounded to a whole number so that it tiles.
/// @range 1 512
uniform float scale = 12.0;
/// How many times wider and taller the cells are made.
/// @range 1 64
uniform vec2 stretch = vec2(1.0);
/// The share of cells that hold a spot.
/// @range 0 1
uniform float density = 0.6;
/// The diameter of the largest, in cells.
/// @range 0.05 1
uniform float size = 0.7;
/// How much smaller a spot may be.
/// @range 0 1
uniform float random_size = 0.6;
/// Picks another random pattern.
/// @range 0 9999
uniform int seed = 0;
in vec2 uv;
/// A dome on each spot, as high as the spot is large beside the largest.
/// @type gray
out float height;
/// A random value for each spot, and black between them.
/// @type gray
out float id;

void main() {
    vec2 cells = whole_cells(scale / stretch);
    vec2 p = uv * cells;
    // No spot reaches further than half a cell, so the four cells around the nearest corner are enough.
    vec2 corner = floor(p + 0.5);
    height = 0.0;
    id = 0.0;
    for (int y = -1; y <= 0; y++) {
        for (int x = -1; x <= 0; x++) {
            vec2 cell = corner + vec2(x, y);
            uint hash = hash_cell(cell, cells, seed);
            vec3 random = hash_to_vec3(hash_next(hash, 0));
            float share = max(1.0 - random_size * random.x, 0.001);
            vec2 away = (p - cell - cell_point(hash, 1.0)) / (0.5 * size * share);
            float dome = share * (1.0 - dot(away, away));
            if (random.y < density && dome > height) {
                height = dome;
                id = random.z;
            }
        }
    }
}
