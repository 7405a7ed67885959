/// A swirling flow with no sources or sinks, to feed `vector_warp`.
/// @group noise
/// @tileable

#include <noise.glsl>

/// How many eddies span the picture, rounded to a whole number so that it tiles.
/// @range 1 256
uniform float scale = 4.0;
/// How many sizes of eddy there are, each half the last in size and speed.
/// @range 1 6
uniform int octaves = 2;
/// Picks another random pattern.
/// @range 0 9999
uniform int seed = 0;
in vec2 uv;
/// The flow along x and y, with 0.5 for none.
out vec2 vector;

void main() {
    vec2 cells = whole_cells(vec2(scale));
    float weight = 0.25;
    vec2 slope = vec2(0.0);
    for (int i = 0; i < octaves; i++) {
        slope += weight * perlin_noise_with_slope(uv * cells + 0.382 * float(i), cells, 16 * seed + i).yz;
        cells *= 2.0;
        weight *= 0.5;
    }
    vector = 0.5 + vec2(slope.y, -slope.x);
}
