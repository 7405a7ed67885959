/// Bright lines where a picture changes quickly, by the Sobel operator.
/// @group filter

#include <surface.glsl>

/// The picture to find the edges of.
/// @type gray
uniform sampler2D source;
/// The brightness of a step from black to white.
/// @range 0 64
uniform float amount = 1.0;
uniform vec2 resolution;
in vec2 uv;
/// The edges, from 0 to 1.
/// @type gray
out float mask;

void main() {
    mask = min(2.0 * amount * length(sobel(source, uv, resolution)), 1.0);
}
