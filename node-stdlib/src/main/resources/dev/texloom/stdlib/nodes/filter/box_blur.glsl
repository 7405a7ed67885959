/// The plain mean of a square of pixels.
/// @group filter

/// The picture to blur.
uniform sampler2D source;
/// How many pixels it reaches each way.
/// @range 0 16
uniform int radius = 1;
uniform vec2 resolution;
in vec2 uv;
/// The blurred picture.
out vec4 color;

void main() {
    vec4 sum = vec4(0.0);
    for (int y = -radius; y <= radius; y++) {
        for (int x = -radius; x <= radius; x++) {
            sum += texture(source, uv + vec2(x, y) / resolution);
        }
    }
    color = sum / float((2 * radius + 1) * (2 * radius + 1));
}
