/// A ramp from black to white that sweeps anticlockwise around a point.
/// @group shape

#include <curves.glsl>
#include <space.glsl>

/// The direction in which it starts, in degrees.
/// @range -360 360
uniform float angle = 0.0;
/// How many ramps make a full turn.
/// @range 1 64
uniform int count = 1;
/// The point that it sweeps around.
/// @range 0 1
uniform vec2 center = vec2(0.5);
in vec2 uv;
/// The ramp, from 0 to 1.
/// @type gray
out float value;

void main() {
    const int saw = 2;
    value = waveform(float(count) * (angle_of(uv - center) - angle) / 360.0, saw);
}
