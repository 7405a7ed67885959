/// Ambient occlusion from a height map: dark in hollows and at the foot of walls.
/// @group surface

#include <space.glsl>

/// The height map.
/// @type gray
uniform sampler2D height;
/// How high white stands above black, as a share of the picture's width.
/// @range 0 0.5
uniform float depth = 0.03;
/// How far it looks for what blocks the light, as a share of the picture's width.
/// @range 0.001 0.25
uniform float radius = 0.03;
/// How dark it gets.
/// @range 0 4
uniform float amount = 1.0;
/// How many places around each pixel are read, in opposite pairs.
/// @range 2 64
uniform int samples = 12;
in vec2 uv;
/// White in the open, and darker the less of the sky a point sees.
/// @type gray
out float value;

void main() {
    const float golden_angle = 137.50776;
    float level = texture(height, uv).r;
    int pairs = max(samples / 2, 1);
    float blocked = 0.0;
    for (int i = 0; i < pairs; i++) {
        float reach = radius * (float(i) + 0.5) / float(pairs);
        // The sines of the horizon on opposite sides cancel on a plain slope, which hides no sky from itself.
        float horizon = 0.0;
        for (int side = -1; side <= 1; side += 2) {
            vec2 offset = float(side) * reach * heading(golden_angle * float(i));
            float rise = depth * (texture(height, uv + offset).r - level);
            horizon += rise / length(vec2(reach, rise));
        }
        blocked += max(horizon, 0.0);
    }
    value = max(1.0 - amount * blocked / float(pairs), 0.0);
}
