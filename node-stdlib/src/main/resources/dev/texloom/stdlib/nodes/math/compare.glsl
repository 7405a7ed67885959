/// White where a comparison of two pictures holds, and black elsewhere.
/// @group math

/// The left side.
/// @type gray
uniform sampler2D a;
/// The right side.
/// @type gray
uniform sampler2D b;
/// The comparison.
/// @options greater greater_equal less less_equal equal not_equal
uniform int mode = 0;
/// How far apart two values may be and still count as equal.
/// @range 0 0.5
uniform float tolerance = 0.001;
in vec2 uv;
/// The result.
/// @type gray
out float mask;

void main() {
    float excess = texture(a, uv).r - texture(b, uv).r;
    bool above = excess > tolerance;
    bool below = excess < -tolerance;
    bool holds[6] = bool[](above, !below, below, !above, !above && !below, above || below);
    mask = float(holds[mode]);
}
