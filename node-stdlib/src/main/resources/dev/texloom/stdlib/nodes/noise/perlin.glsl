/// Perlin's gradient noise: smooth hills and hollows of one size.
/// @group noise
/// @tileable

#include <noise.glsl>

/// How many cells span the picture, rounded to a whole number so that it tiles.
/// @range 1 1024
uniform float scale = 8.0;
/// How many times wider and taller the cells are made.
/// @range 1 64
uniform vec2 stretch = vec2(1.0);
/// Picks another random pattern.
/// @range 0 9999
uniform int seed = 0;
in vec2 uv;
/// The noise, from 0 to 1 around a mean of 0.5.
/// @type gray
out float value;

void main() {
    vec2 cells = whole_cells(scale / stretch);
    value = perlin_noise(uv * cells, cells, seed);
}
