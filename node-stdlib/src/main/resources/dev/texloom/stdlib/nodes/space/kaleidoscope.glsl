/// Reflects one wedge of a picture all around a point.
/// @group space

#include <space.glsl>

/// The picture to take the wedge from.
uniform sampler2D source;
/// How many mirrored pairs of wedges make a full turn.
/// @range 1 64
uniform int count = 6;
/// The direction in which the wedge starts, in degrees.
/// @range -360 360
uniform float angle = 90.0;
/// The point where the wedges meet.
/// @range 0 1
uniform vec2 center = vec2(0.5);
in vec2 uv;
/// The symmetric picture.
out vec4 color;

void main() {
    float wedge = 180.0 / float(count);
    float within = abs(mod(angle_of(uv - center) - angle + wedge, 2.0 * wedge) - wedge);
    color = texture(source, center + distance(uv, center) * heading(angle + within));
}
