/// Falling snow in several depths, animated by time.
/// @group pattern
/// @tileable

#include <curves.glsl>
#include <hash.glsl>
#include <space.glsl>

/// How many of the nearest flakes span the picture, rounded to a whole number so that it tiles.
/// @range 1 64
uniform float scale = 6.0;
/// How many depths there are, each finer, fainter and slower than the last.
/// @range 1 8
uniform int layers = 5;
/// From a few drifting flakes to a blizzard of streaks driven sideways.
/// @range 0 1
uniform float storm = 0.3;
/// The diameter of the largest flake, as a share of their spacing.
/// @range 0.02 0.25
uniform float size = 0.16;
/// How many picture heights the nearest flakes fall in a second of calm.
/// @range 0 2
uniform float speed = 0.15;
/// Picks another random pattern.
/// @range 0 9999
uniform int seed = 0;
uniform float time;
in vec2 uv;
/// White on the flakes and black between them.
/// @type gray
out float mask;

// A flake with its sway and streak stays within half a cell of its place, so four cells are enough.
float flakes(vec2 p, vec2 cells, vec2 course, int salt) {
    vec2 corner = floor(p + 0.5);
    float brightest = 0.0;
    for (int y = -1; y <= 0; y++) {
        for (int x = -1; x <= 0; x++) {
            vec2 cell = corner + vec2(x, y);
            uint hash = hash_cell(cell, cells, salt);
            vec3 random = hash_to_vec3(hash_next(hash, 0));
            float sway = 0.1 * sin(radians(360.0) * fract(random.x + 0.25 * time));
            vec2 away = p - cell - hash_to_vec2(hash) - vec2(sway, 0.0);
            away -= course * dot(away, course) * 0.68 * storm;
            float flake = ease(1.5 - 1.5 * length(away) / (0.5 * size * mix(0.4, 1.0, random.y)));
            if (random.z < mix(0.45, 1.0, storm)) brightest = max(brightest, flake);
        }
    }
    return brightest;
}

void main() {
    vec2 wind = vec2(3.0 * storm, -1.0 - 1.5 * storm);
    float clear = 1.0;
    for (int i = 0; i < layers; i++) {
        float remoteness = 1.0 + 0.6 * float(i);
        vec2 cells = whole_cells(vec2(scale * remoteness));
        vec2 p = (uv - fract(wind * speed * time / remoteness)) * cells;
        clear *= 1.0 - flakes(p, cells, normalize(wind), 16 * seed + i) * inversesqrt(remoteness);
    }
    mask = 1.0 - clear;
}
