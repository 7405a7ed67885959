/// Fills the hollows of a height map with a level liquid.
/// @group material

#include <curves.glsl>

/// The height of the ground.
/// @type gray
uniform sampler2D source;
/// The height of the liquid.
/// @range 0 1
uniform float level = 0.45;
/// The difference in height over which the shore fades.
/// @range 0 0.5
uniform float softness = 0.02;
/// How high above the liquid the ground is still damp.
/// @range 0 1
uniform float soak = 0.1;
in vec2 uv;
/// The ground, with the liquid's flat surface over it.
/// @type gray
out float height;
/// White on the liquid.
/// @type gray
out float mask;
/// White on the liquid, and fading up the shore.
/// @type gray
out float damp;
/// How far the ground lies below the surface.
/// @type gray
out float depth;

void main() {
    float ground = texture(source, uv).r;
    height = soft_max(ground, level, softness);
    mask = soft_step(0.0, softness, level - ground);
    damp = 1.0 - ease((ground - level) / max(soak, 1e-6));
    depth = max(level - ground, 0.0);
}
