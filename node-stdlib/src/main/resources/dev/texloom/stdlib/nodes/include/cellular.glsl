// Noises made of one random point in each cell. Distances are in cells.

#ifndef TEXLOOM_CELLULAR
#define TEXLOOM_CELLULAR

#include <hash.glsl>

// The point of a cell with the given hash: at its centre when `jitter` is 0, anywhere in it when 1.
vec2 cell_point(uint hash, float jitter) {
    return 0.5 + jitter * (hash_to_vec2(hash) - 0.5);
}

// A random value for a cell with the given hash, unrelated to where its point lies.
float cell_id(uint hash) {
    return hash_to_float(hash_next(hash, 0));
}

// The distance to the nearest point, up to 1: no point beyond the nine cells searched is nearer than that.
float cellular_noise(vec2 p, vec2 period, int seed) {
    vec2 home = floor(p);
    float nearest = 1.0;
    for (int y = -1; y <= 1; y++) {
        for (int x = -1; x <= 1; x++) {
            vec2 cell = home + vec2(x, y);
            vec2 away = p - cell - cell_point(hash_cell(cell, period, seed), 1.0);
            nearest = min(nearest, dot(away, away));
        }
    }
    return sqrt(nearest);
}

#endif
