/// One colour everywhere.
/// @group color

/// The colour.
/// @range 0 1
uniform vec3 tint = vec3(0.8, 0.45, 0.25);
/// Its alpha.
/// @range 0 1
uniform float opacity = 1.0;
/// The flat picture.
/// @type color
out vec4 color;

void main() {
    color = vec4(tint, opacity);
}
