/// Turns the hue and scales the saturation and the value.
/// @group color

#include <color.glsl>

/// The picture to adjust.
/// @type color
uniform sampler2D source;
/// How far the hue is turned, in degrees from red towards green.
/// @range -180 180
uniform float hue = 0.0;
/// What the saturation is multiplied by.
/// @range 0 4
uniform float saturation = 1.0;
/// What the value is multiplied by.
/// @range 0 4
uniform float value = 1.0;
in vec2 uv;
/// The adjusted picture, with the alpha kept.
/// @type color
out vec4 color;

void main() {
    color = texture(source, uv);
    vec3 hsv = encode_hsv(color.rgb);
    color.rgb = decode_hsv(vec3(hsv.x + hue / 360.0, min(hsv.y * saturation, 1.0), hsv.z * value));
}
