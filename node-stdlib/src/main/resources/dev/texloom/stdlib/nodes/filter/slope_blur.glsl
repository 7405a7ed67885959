/// Smears a picture down the slopes of a grey one. With noise for the slopes, `min` chips edges and `max`
/// makes them bleed.
/// @group filter

#include <surface.glsl>

/// The picture to smear.
uniform sampler2D source;
/// The hills that it runs down.
/// @type gray
uniform sampler2D field;
/// The length of the smear where the field falls from white to black in a quarter of the picture.
/// @range -0.5 0.5
uniform float amount = 0.05;
/// How the values along the smear combine.
/// @options mean min max
uniform int mode = 0;
/// How many places along it are read.
/// @range 2 64
uniform int samples = 8;
in vec2 uv;
/// The smeared picture.
out vec4 color;

void main() {
    vec2 stride = 0.25 * amount * picture_slope(field, uv) / float(samples - 1);
    color = vec4(0.0);
    for (int i = 0; i < samples; i++) {
        vec4 found = texture(source, uv + float(i) * stride);
        if (mode == 0) color += found / float(samples);
        else if (i == 0) color = found;
        else color = mode == 1 ? min(color, found) : max(color, found);
    }
}
