/// A ramp from white at a point to black all around it.
/// @group shape

/// The distance from white to black.
/// @range 0.01 2
uniform float radius = 0.5;
/// Where it is white.
/// @range 0 1
uniform vec2 center = vec2(0.5);
in vec2 uv;
/// The ramp, from 0 to 1.
/// @type gray
out float value;

void main() {
    value = max(1.0 - distance(uv, center) / radius, 0.0);
}
