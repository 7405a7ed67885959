/// Cuts one shape out of another, given as their `field` outputs.
/// @group shape

#include <curves.glsl>

/// The distance field of the shape to cut from.
/// @type gray
uniform sampler2D a;
/// The distance field of the hole.
/// @type gray
uniform sampler2D b;
/// Over what distance the cut's corners are rounded.
/// @range 0 0.5
uniform float rounding = 0.0;
in vec2 uv;
/// The distance to what lies in `a` and not in `b`.
/// @type gray
out float field;

void main() {
    field = soft_max(texture(a, uv).r, -texture(b, uv).r, rounding);
}
