/// Parallel waves or stripes.
/// @group pattern
/// @tileable

#include <curves.glsl>
#include <space.glsl>

/// How many waves span the picture.
/// @range 1 512
uniform float scale = 6.0;
/// The direction across the crests, in degrees, moved to the nearest at which the waves tile.
/// @range -360 360
uniform float angle = 0.0;
/// The cross-section of a wave.
/// @options sine triangle saw square
uniform int profile = 0;
/// How many waves the pattern is advanced by. Drive it with noise for wood grain and marble.
/// @range -64 64
uniform float phase = 0.0;
in vec2 uv;
/// The waves, from 0 to 1.
/// @type gray
out float value;

void main() {
    value = waveform(dot(uv, floor(scale * heading(angle) + 0.501)) + phase, profile);
}
