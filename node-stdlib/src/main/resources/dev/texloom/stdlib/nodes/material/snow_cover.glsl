/// Lays snow on the slopes of a material that face the sky.
/// @group material

#include <curves.glsl>
#include <noise.glsl>
#include <surface.glsl>

/// The colour of the bare material.
/// @type color
uniform sampler2D albedo;
/// Its normal map.
/// @type normal
uniform sampler2D normal;
/// From no snow at all to snow everywhere.
/// @range 0 1
uniform float amount = 0.4;
/// Where the snow comes from: z for ground seen from above, and y for a wall.
/// @range -1 1
uniform vec3 direction = vec3(0.0, 0.0, 1.0);
/// The blend distance: over what share of a right angle the snow thins out as a slope turns away.
/// @range 0 1
uniform float softness = 0.1;
/// How patchy the snow's edge is.
/// @range 0 1
uniform float noise = 0.3;
/// How many patches span the picture, rounded to a whole number so that it tiles.
/// @range 1 256
uniform float scale = 12.0;
/// The colour of the snow.
/// @range 0 1
uniform vec3 tint = vec3(0.93, 0.95, 0.99);
/// The height of deep snow.
/// @range 0 1
uniform float thickness = 0.1;
/// The smoothness of the bare material.
/// @range 0 1
uniform float base_smoothness = 0.2;
/// The smoothness of the snow.
/// @range 0 1
uniform float snow_smoothness = 0.45;
/// Picks another random pattern.
/// @range 0 9999
uniform int seed = 0;
in vec2 uv;
/// The colour with snow on it.
/// @type color
out vec3 color;
/// The smoothness with snow on it.
/// @type gray
out float smoothness;
/// The height of the snow, to add to the material's.
/// @type gray
out float displacement;
/// White where snow lies.
/// @type gray
out float mask;

void main() {
    vec2 cells = whole_cells(vec2(scale));
    float patches = 0.7 * perlin_noise(uv * cells, cells, seed)
        + 0.3 * perlin_noise(3.0 * uv * cells + 0.382, 3.0 * cells, seed);
    float tilt = min(angle_between(decode_normal(texture(normal, uv).rgb), direction) / 90.0, 1.0);
    // The snow line runs from below the most sheltered point to above the most exposed one.
    float exposure = (tilt + noise * patches) / (1.0 + noise);
    float margin = 0.5 * softness + 0.001;
    float lead = mix(-margin, 1.0 + margin, amount) - exposure;

    mask = soft_step(0.0, softness, lead);
    color = mix(texture(albedo, uv).rgb, tint, mask);
    smoothness = mix(base_smoothness, snow_smoothness, mask);
    displacement = thickness * ease((lead + margin) / (0.4 + softness));
}
