/// A ramp from black to white along a direction.
/// @group shape

#include <space.glsl>

/// The direction towards white, in degrees: 0 is right and 90 is up.
/// @range -360 360
uniform float angle = 0.0;
/// The distance from black to white.
/// @range 0.01 2
uniform float width = 1.0;
/// Where it is half-way.
/// @range 0 1
uniform vec2 center = vec2(0.5);
in vec2 uv;
/// The ramp, from 0 to 1.
/// @type gray
out float value;

void main() {
    value = clamp(0.5 + dot(uv - center, heading(angle)) / width, 0.0, 1.0);
}
