/// Paints a grey picture with a gradient of any number of stops.
/// @group color

#include <curves.glsl>

/// The values to look up.
/// @type gray
uniform sampler2D source;
/// The stops in rising order, each a colour and then its place: `vec4[](vec4(#203040, 0.0), vec4(#ffeecc,
/// 1.0))`.
uniform vec4 stops[] = vec4[](vec4(0.1, 0.05, 0.2, 0.2), vec4(0.8, 0.3, 0.2, 0.5), vec4(1.0, 0.95, 0.7, 0.8));
/// How one stop passes into the next.
/// @options linear smoothed constant
uniform int interpolation = 0;
in vec2 uv;
/// The gradient's colour at each value.
/// @type color
out vec3 color;

void main() {
    float value = texture(source, uv).r;
    color = stops[0].rgb;
    for (int i = 1; i < stops.length(); i++) {
        float t = clamp(progress(stops[i - 1].a, stops[i].a, vec3(value)).x, 0.0, 1.0);
        float weight = interpolation == 0 ? t : interpolation == 1 ? ease(t) : step(stops[i].a, value);
        color = mix(color, stops[i].rgb, weight);
    }
}
