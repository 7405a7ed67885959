/// Turns each distinct value into an unrelated one, to get several random traits from one `id`.
/// @group math

#include <hash.glsl>

/// Flat regions of distinct values, such as the `id` of `bricks`.
/// @type gray
uniform sampler2D source;
/// Picks another random pattern.
/// @range 0 9999
uniform int seed = 0;
in vec2 uv;
/// A random value for each region.
/// @type gray
out float value;
/// A random colour for each region.
/// @type color
out vec3 color;

void main() {
    // An odd count of steps keeps round values off their edges.
    uint hash = hash_next(hash_next(0u, seed), int(floor(texture(source, uv).r * 4093.0 + 0.37)));
    value = hash_to_float(hash);
    color = hash_to_vec3(hash_next(hash, 0));
}
