/// Gabor noise: ripples of one wavelength that swell and fade, with a direction that you choose.
/// @group noise
/// @tileable

#include <noise.glsl>

/// How many patches of ripples span the picture, rounded to a whole number so that it tiles.
/// @range 1 128
uniform float scale = 6.0;
/// How many crests cross a patch.
/// @range 0.5 16
uniform float frequency = 3.0;
/// The direction across the crests, in degrees.
/// @range -360 360
uniform float angle = 45.0;
/// How far a patch may turn from that direction, in degrees; 90 leaves none.
/// @range 0 90
uniform float spread = 10.0;
/// Picks another random pattern.
/// @range 0 9999
uniform int seed = 0;
in vec2 uv;
/// The noise, from 0 to 1 around a mean of 0.5.
/// @type gray
out float value;

void main() {
    vec2 cells = whole_cells(vec2(scale));
    value = clamp(0.5 + 0.35 * gabor_waves(uv * cells, cells, frequency, angle, spread, seed).x, 0.0, 1.0);
}
