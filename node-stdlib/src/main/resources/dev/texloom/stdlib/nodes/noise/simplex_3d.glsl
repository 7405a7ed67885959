/// A slice through solid simplex noise, which churns in place as time moves the slice.
/// @group noise
/// @tileable

#include <noise.glsl>

/// How many cells span the picture, rounded to a whole number so that it tiles.
/// @range 1 1024
uniform float scale = 6.0;
/// How many times wider and taller the cells are made.
/// @range 1 64
uniform vec2 stretch = vec2(1.0);
/// Where the slice lies at time 0, in cells.
/// @range 0 100
uniform float slice = 0.0;
/// How many cells the slice moves in a second.
/// @range 0 4
uniform float speed = 0.25;
/// After how many cells the slices repeat: the animation loops every `period / speed` seconds.
/// @range 1 256
uniform int period = 16;
/// Picks another random pattern.
/// @range 0 9999
uniform int seed = 0;
uniform float time;
in vec2 uv;
/// The noise, from 0 to 1 around a mean of 0.5.
/// @type gray
out float value;

void main() {
    vec2 cells = whole_cells(scale / stretch);
    value = simplex_noise(vec3(uv * cells, slice + speed * time), vec3(cells, period), seed);
}
