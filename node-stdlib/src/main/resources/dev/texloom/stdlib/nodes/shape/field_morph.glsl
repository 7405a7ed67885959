/// A shape part of the way between two others, given as their `field` outputs.
/// @group shape

/// The distance field of the first shape.
/// @type gray
uniform sampler2D a;
/// The distance field of the second.
/// @type gray
uniform sampler2D b;
/// 0 gives the first shape and 1 the second.
/// @range 0 1
uniform float amount = 0.5;
in vec2 uv;
/// The distance to the shape in between.
/// @type gray
out float field;

void main() {
    field = mix(texture(a, uv).r, texture(b, uv).r, amount);
}
