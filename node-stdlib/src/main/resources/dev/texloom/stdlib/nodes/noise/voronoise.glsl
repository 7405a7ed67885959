/// Random values at random points, blended: anything between a mosaic and smooth noise.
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
/// How far the points stray from a regular grid.
/// @range 0 1
uniform float jitter = 1.0;
/// 0 gives flat cells with crisp borders, and 1 melts them together.
/// @range 0 1
uniform float softness = 0.4;
/// Picks another random pattern.
/// @range 0 9999
uniform int seed = 0;
in vec2 uv;
/// The noise, from 0 to 1.
/// @type gray
out float value;

void main() {
    vec2 cells = whole_cells(scale / stretch);
    vec2 p = uv * cells;
    vec2 corner = floor(p + 0.5);
    float sharpness = mix(32.0, 3.0, sqrt(max(softness, 0.0)));
    vec2 sum = vec2(0.0);
    for (int y = -2; y < 2; y++) {
        for (int x = -2; x < 2; x++) {
            vec2 cell = corner + vec2(x, y);
            uint hash = hash_cell(cell, cells, seed);
            vec2 away = p - cell - cell_point(hash, jitter);
            // The weight ends at one and a half cells, which is as far as the search is sure to reach.
            float weight = pow(max(2.25 - dot(away, away), 0.0), sharpness);
            sum += weight * vec2(cell_id(hash), 1.0);
        }
    }
    value = sum.x / max(sum.y, 1e-30);
}
