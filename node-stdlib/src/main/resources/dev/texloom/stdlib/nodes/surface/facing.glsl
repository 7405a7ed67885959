/// Picks out the slopes that face a direction, for moss, dust or bare cliffs.
/// @group surface

#include <curves.glsl>
#include <surface.glsl>

/// The normal map.
/// @type normal
uniform sampler2D normal;
/// The direction: z points out of the picture and y up it.
/// @range -1 1
uniform vec3 direction = vec3(0.0, 0.0, 1.0);
/// How far a slope may turn from it, in degrees.
/// @range 0 180
uniform float spread = 25.0;
/// Over how many degrees the mask fades.
/// @range 0 90
uniform float softness = 15.0;
in vec2 uv;
/// White on the slopes that face the direction.
/// @type gray
out float mask;

void main() {
    mask = soft_step(0.0, softness, spread - angle_between(decode_normal(texture(normal, uv).rgb), direction));
}
