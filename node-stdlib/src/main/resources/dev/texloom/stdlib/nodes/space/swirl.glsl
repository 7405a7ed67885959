/// Twists a picture around a point, as for a knot in wood or a whirlpool.
/// @group space

#include <curves.glsl>
#include <space.glsl>

/// The picture to twist.
uniform sampler2D source;
/// How far the middle is turned anticlockwise, in degrees.
/// @range -1440 1440
uniform float angle = 180.0;
/// The distance at which the twist has faded away.
/// @range 0.01 2
uniform float radius = 0.5;
/// The middle of the twist.
/// @range 0 1
uniform vec2 center = vec2(0.5);
in vec2 uv;
/// The twisted picture.
out vec4 color;

void main() {
    color = texture(source, center + turned(uv - center, -angle * ease(1.0 - distance(uv, center) / radius)));
}
