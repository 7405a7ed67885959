/// Phasor noise: stripes at full contrast that fork and merge, like dunes or fingerprints.
/// @group noise
/// @tileable

#include <curves.glsl>
#include <noise.glsl>

/// How many patches of stripes span the picture, rounded to a whole number so that it tiles.
/// @range 1 128
uniform float scale = 4.0;
/// How many stripes cross a patch.
/// @range 0.5 16
uniform float frequency = 4.0;
/// The direction across the stripes, in degrees.
/// @range -360 360
uniform float angle = 45.0;
/// How far a patch may turn from that direction, in degrees; 90 leaves none.
/// @range 0 90
uniform float spread = 10.0;
/// The cross-section of a stripe.
/// @options sine triangle saw square
uniform int profile = 0;
/// Picks another random pattern.
/// @range 0 9999
uniform int seed = 0;
in vec2 uv;
/// The stripes, from 0 to 1.
/// @type gray
out float value;
/// Black where stripes fork and brighter where they run freely, to fade the forks with.
/// @type gray
out float strength;

void main() {
    vec2 cells = whole_cells(vec2(scale));
    vec2 waves = gabor_waves(uv * cells, cells, frequency, angle, spread, seed);
    value = waveform(angle_of(waves) / 360.0, profile);
    strength = min(length(waves), 1.0);
}
