/// Thin, slightly bent strokes that taper at both ends.
/// @group noise
/// @tileable

#include <hash.glsl>
#include <shapes.glsl>

/// How many cells span the picture, rounded to a whole number so that it tiles.
/// @range 1 128
uniform float scale = 4.0;
/// How many scratches lie in each cell.
/// @range 1 8
uniform int layers = 3;
/// The length of the longest, in cells.
/// @range 0.1 1.8
uniform float size = 1.4;
/// Their width, as a share of the picture's, up to a fifth of a cell.
/// @range 0.0005 0.05
uniform float width = 0.004;
/// Their direction, in degrees.
/// @range -360 360
uniform float angle = 30.0;
/// How far each may turn from that direction, in degrees; 90 leaves none.
/// @range 0 90
uniform float spread = 60.0;
/// How much they curve.
/// @range 0 1
uniform float bend = 0.3;
/// Picks another random pattern.
/// @range 0 9999
uniform int seed = 0;
uniform vec2 resolution;
in vec2 uv;
/// Bright in a scratch and black elsewhere.
/// @type gray
out float mask;

// `away` is measured from the middle of the scratch, which stays within one cell of it.
float scratch(vec2 away, vec4 random, float half_width, float pixel) {
    vec2 p = turned(away, -angle - spread * (2.0 * random.x - 1.0));
    float half_length = 0.5 * size * mix(0.35, 1.0, random.y);
    float t = p.x / half_length;
    float taper = max(1.0 - t * t, 0.0);
    float across = abs(p.y - bend * (random.z - 0.5) * half_length * taper);
    // A scratch thinner than a pixel is drawn a pixel wide and fainter, so that it does not break into dots.
    float drawn = clamp(max(half_width, pixel), 1e-6, 0.2);
    return ease(1.0 - across / drawn) * min(half_width / drawn, 1.0) * taper * mix(0.4, 1.0, random.w);
}

void main() {
    vec2 cells = whole_cells(vec2(scale));
    vec2 p = uv * cells;
    float pixel = pixel_width(resolution) * cells.x;
    float deepest = 0.0;
    for (int y = -1; y <= 1; y++) {
        for (int x = -1; x <= 1; x++) {
            vec2 cell = floor(p) + vec2(x, y);
            uint hash = hash_cell(cell, cells, seed);
            for (int i = 0; i < layers; i++) {
                uint own = hash_next(hash, i);
                vec2 away = p - cell - hash_to_vec2(own);
                deepest = max(deepest, scratch(away, hash_to_vec4(hash_next(own, 1)), width * cells.x, pixel));
            }
        }
    }
    mask = deepest;
}
