/// Bends a picture around a point, or unrolls it from there.
/// @group space

#include <space.glsl>

/// The picture to bend.
uniform sampler2D source;
/// `roll` lays the source's x anticlockwise around the point and its y outwards; `unroll` undoes that.
/// @options roll unroll
uniform int mode = 0;
/// The distance from the point that stands for the source's full height.
/// @range 0.01 2
uniform float radius = 0.5;
/// The point.
/// @range 0 1
uniform vec2 center = vec2(0.5);
in vec2 uv;
/// The bent picture.
out vec4 color;

void main() {
    vec2 rolled = wrapped(vec2(angle_of(uv - center) / 360.0, 0.0)) + vec2(0.0, distance(uv, center) / radius);
    color = texture(source, mode == 0 ? rolled : center + radius * uv.y * heading(360.0 * uv.x));
}
