/// Fractal noise: octaves of finer and fainter noise added up, for clouds, dirt and terrain.
/// @group noise
/// @tileable

#include <cellular.glsl>
#include <noise.glsl>

/// How many cells of the first octave span the picture, rounded to a whole number so that it tiles.
/// @range 1 512
uniform float scale = 4.0;
/// How many times wider and taller the cells are made.
/// @range 1 64
uniform vec2 stretch = vec2(1.0);
/// The noise that each octave is made of.
/// @options value perlin simplex worley
uniform int basis = 1;
/// `billow` folds each octave into puffs with dark creases, and `ridged` into bright crests.
/// @options plain billow ridged
uniform int mode = 0;
/// How many layers of noise are added.
/// @range 1 10
uniform int octaves = 5;
/// How many times finer each octave is than the last.
/// @range 1 3
uniform float lacunarity = 2.0;
/// How strong each octave is beside the last.
/// @range 0 1
uniform float persistence = 0.5;
/// Picks another random pattern.
/// @range 0 9999
uniform int seed = 0;
in vec2 uv;
/// The noise, from 0 to 1.
/// @type gray
out float value;

float octave(vec2 p, vec2 cells, int salt) {
    if (basis == 0) return lattice_noise(p, cells, salt);
    if (basis == 1) return perlin_noise(p, cells, salt);
    if (basis == 2) return simplex_noise(p, cells, salt);
    return cellular_noise(p, cells, salt);
}

float folded(float noise) {
    float billow = abs(2.0 * noise - 1.0);
    return mode == 0 ? noise : mode == 1 ? billow : (1.0 - billow) * (1.0 - billow);
}

void main() {
    vec2 frequency = whole_cells(scale / stretch);
    float weight = 1.0;
    vec2 sum = vec2(0.0);
    for (int i = 0; i < octaves; i++) {
        // Past this many cells a float no longer tells neighbours apart.
        vec2 cells = whole_cells(min(frequency, 65536.0));
        // Sliding each octave keeps their lattices from lining up into a visible grid.
        vec2 p = uv * cells + float(i) * vec2(0.382, 0.713);
        sum += weight * vec2(folded(octave(p, cells, 16 * seed + i)), 1.0);
        frequency *= lacunarity;
        weight *= persistence;
    }
    value = sum.x / max(sum.y, 1.0);
}
