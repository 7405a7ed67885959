// Smooth noises. Each takes a point measured in cells, repeats every `period` whole cells, and gives 0 to 1.

#ifndef TEXLOOM_NOISE
#define TEXLOOM_NOISE

#include <hash.glsl>
#include <space.glsl>

// The random value at a corner of the lattice.
float lattice_value(vec2 cell, vec2 period, int seed) {
    return hash_to_float(hash_cell(cell, period, seed));
}

// The random unit vector at a corner of the lattice.
vec2 lattice_gradient(vec2 cell, vec2 period, int seed) {
    return normalize(hash_to_vec2(hash_cell(cell, period, seed)) - 0.5);
}

// The values at a cell's four corners, mixed by `weight`.
float lattice_mix(vec2 cell, vec2 weight, vec2 period, int seed) {
    vec2 left = vec2(lattice_value(cell, period, seed), lattice_value(cell + vec2(0, 1), period, seed));
    vec2 right = vec2(lattice_value(cell + vec2(1, 0), period, seed), lattice_value(cell + 1.0, period, seed));
    vec2 between = mix(left, right, weight.x);
    return mix(between.x, between.y, weight.y);
}

// The quintic whose slope and curvature vanish at 0 and 1, so that cell borders do not show in normals.
vec2 quintic(vec2 t) {
    return t * t * t * (10.0 + t * (6.0 * t - 15.0));
}

// Random values at the corners, eased in between.
float lattice_noise(vec2 p, vec2 period, int seed) {
    vec2 cell = floor(p);
    return lattice_mix(cell, quintic(p - cell), period, seed);
}

// Perlin's gradient noise in x, and its slopes for each cell in y and z.
vec3 perlin_noise_with_slope(vec2 p, vec2 period, int seed) {
    vec2 cell = floor(p);
    vec2 t = p - cell;
    vec2 g00 = lattice_gradient(cell, period, seed);
    vec2 g10 = lattice_gradient(cell + vec2(1, 0), period, seed);
    vec2 g01 = lattice_gradient(cell + vec2(0, 1), period, seed);
    vec2 g11 = lattice_gradient(cell + vec2(1, 1), period, seed);
    vec3 c00 = vec3(dot(g00, t), g00);
    vec3 c10 = vec3(dot(g10, t - vec2(1, 0)), g10);
    vec3 c01 = vec3(dot(g01, t - vec2(0, 1)), g01);
    vec3 c11 = vec3(dot(g11, t - vec2(1, 1)), g11);

    vec2 weight = quintic(t);
    vec3 below = mix(c00, c10, weight.x);
    vec3 above = mix(c01, c11, weight.x);
    vec3 noise = mix(below, above, weight.y);
    vec2 weight_slope = 30.0 * t * t * (1.0 - t) * (1.0 - t);
    noise.yz += weight_slope * vec2(mix(c10.x - c00.x, c11.x - c01.x, weight.y), above.x - below.x);
    // With unit gradients the extremes are plus and minus the root of one half.
    return noise * sqrt(0.5) + vec3(0.5, 0.0, 0.0);
}

// Perlin's gradient noise, which is 0.5 at every corner.
float perlin_noise(vec2 p, vec2 period, int seed) {
    return perlin_noise_with_slope(p, period, seed).x;
}

// Gradient noise on triangles, which has no grain along the axes.
float simplex_noise(vec2 p, vec2 period, int seed) {
    float rows = whole_repeats(period.y, 2.0);
    p.y *= rows / period.y;
    vec2 corners[3];
    triangle_around(p, corners);
    float sum = 0.0;
    for (int i = 0; i < 3; i++) {
        vec2 away = p - corners[i];
        // 0.8 is the square of the triangles' least altitude: a corner's reach ends within its own triangles.
        float reach = max(0.8 - dot(away, away), 0.0);
        vec2 gradient = lattice_gradient(corners[i] * vec2(2, 1), vec2(2.0 * period.x, rows), seed);
        sum += reach * reach * reach * reach * dot(gradient, away);
    }
    return clamp(0.5 + 5.4 * sum, 0.0, 1.0);
}

// Gradient noise on the tetrahedra of the body-centred cubic lattice, which repeats along all three axes.
float simplex_noise(vec3 p, vec3 period, int seed) {
    vec3 skewed = p.yzx + p.zxy;
    vec3 cell = floor(skewed);
    vec3 t = skewed - cell;
    // The tetrahedron's corners step along the skewed axes from the greatest fraction to the least.
    vec3 ahead = vec3(t.x >= t.y, t.y >= t.z, t.z > t.x);
    vec3 rank = ahead + 1.0 - ahead.zxy;
    float sum = 0.0;
    for (int i = 0; i < 4; i++) {
        vec3 corner = cell + step(2.5 - float(i), rank);
        vec3 doubled = corner.yzx + corner.zxy - corner;
        vec3 away = p - 0.5 * doubled;
        float reach = max(0.5 - dot(away, away), 0.0);
        int layer = int(wrap_cell(doubled.zz, 2.0 * period.zz).x);
        uint hash = hash_next(hash_cell(doubled.xy, 2.0 * period.xy, seed), layer);
        sum += reach * reach * reach * dot(normalize(hash_to_vec3(hash) - 0.5), away);
    }
    return clamp(0.5 + 19.0 * sum, 0.0, 1.0);
}

// A sum of Gabor's wavelets as a complex number, each part with a deviation of about one half.
// The waves run at `angle`, give or take `spread` degrees, with `frequency` crests to a cell.
vec2 gabor_waves(vec2 p, vec2 period, float frequency, float angle, float spread, int seed) {
    vec2 home = floor(p);
    vec2 sum = vec2(0.0);
    for (int y = -1; y <= 1; y++) {
        for (int x = -1; x <= 1; x++) {
            vec2 cell = home + vec2(x, y);
            uint hash = hash_cell(cell, period, seed);
            for (int i = 0; i < 3; i++) {
                vec4 random = hash_to_vec4(hash_next(hash, i));
                vec2 away = p - cell - random.xy;
                // A bell that ends at one cell's distance, where a Gaussian would leave a step.
                float bell = max(1.0 - dot(away, away), 0.0);
                float along = dot(away, heading(angle + spread * (2.0 * random.z - 1.0)));
                sum += bell * bell * bell * heading(360.0 * (frequency * along + random.w));
            }
        }
    }
    return 0.6 * sum;
}

#endif
