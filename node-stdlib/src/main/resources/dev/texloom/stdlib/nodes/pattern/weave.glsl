/// Woven threads that pass over and under each other.
/// @group pattern
/// @tileable

#include <hash.glsl>
#include <shapes.glsl>

/// How many threads span the picture, rounded to whole repeats of the pattern so that it tiles.
/// @range 2 512
uniform float scale = 12.0;
/// The order in which the threads cross.
/// @options plain twill basket satin
uniform int pattern = 0;
/// The width of a thread, as a share of their spacing.
/// @range 0.1 1
uniform float width = 0.85;
/// Picks another random pattern.
/// @range 0 9999
uniform int seed = 0;
uniform vec2 resolution;
in vec2 uv;
/// The height of the threads, and black in the gaps.
/// @type gray
out float height;
/// White on the threads and black in the gaps.
/// @type gray
out float mask;
/// White where a vertical thread is on top.
/// @type gray
out float vertical;
/// A random value for each thread.
/// @type gray
out float id;

// 1 where the vertical thread lies on top at a crossing, and 0 where the horizontal one does.
float on_top(vec2 crossing) {
    if (pattern == 0) return mod(crossing.x + crossing.y, 2.0);
    if (pattern == 1) return step(2.0, mod(crossing.x - crossing.y, 4.0));
    if (pattern == 2) return mod(floor(0.5 * crossing.x) + floor(0.5 * crossing.y), 2.0);
    return step(1.0, mod(crossing.x + 2.0 * crossing.y + 0.5, 5.0));
}

void main() {
    float count = whole_repeats(scale, pattern == 0 ? 2.0 : pattern == 3 ? 5.0 : 4.0);
    vec2 cell = cell_of(uv * count);
    vec2 away = uv * count - cell - 0.5;
    // In the pairs below, x is the vertical thread and y the horizontal one.
    vec2 next = cell + sign(away);
    vec2 lift = vec2(
        mix(on_top(cell), on_top(vec2(cell.x, next.y)), ease(abs(away.y))),
        1.0 - mix(on_top(cell), on_top(vec2(next.x, cell.y)), ease(abs(away.x))));
    vec2 across = 2.0 * away / width;
    vec2 heights = max(1.0 - across * across, 0.0);
    heights = heights * (2.0 - heights) * 0.25 * (1.0 + 3.0 * lift);
    // In a gap the nearer thread counts as on top. The margin settles ties on the diagonals.
    bool upright = heights.x - 0.01 * abs(away.x) > heights.y - 0.01 * abs(away.y) + 0.000023;

    height = max(heights.x, heights.y);
    mask = coverage(min(abs(away.x), abs(away.y)) - 0.5 * width, pixel_width(resolution) * count);
    vertical = float(upright);
    id = hash_to_float(hash_cell(upright ? vec2(cell.x, 0.0) : vec2(cell.y, 1.0), vec2(count, 2.0), seed));
}
