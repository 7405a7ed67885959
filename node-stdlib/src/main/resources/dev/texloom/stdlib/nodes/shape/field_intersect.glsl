/// Keeps the overlap of two shapes, given as their `field` outputs.
/// @group shape

#include <curves.glsl>

/// The distance field of one shape.
/// @type gray
uniform sampler2D a;
/// The distance field of the other.
/// @type gray
uniform sampler2D b;
/// Over what distance the overlap's corners are rounded.
/// @range 0 0.5
uniform float rounding = 0.0;
in vec2 uv;
/// The distance to what lies in both.
/// @type gray
out float field;

void main() {
    field = soft_max(texture(a, uv).r, texture(b, uv).r, rounding);
}
