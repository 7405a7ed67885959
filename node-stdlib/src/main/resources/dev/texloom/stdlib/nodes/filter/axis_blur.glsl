/// A Gaussian blur along one axis: one half of `blur`.
/// @group filter

/// The picture to blur.
uniform sampler2D source;
/// How many pixels it reaches each way. The Gaussian's deviation is half of this.
/// @range 0 32
uniform int radius = 3;
/// The axis to blur along.
/// @options horizontal vertical
uniform int axis = 0;
uniform vec2 resolution;
in vec2 uv;
/// The blurred picture.
out vec4 color;

void main() {
    vec2 direction = axis == 0 ? vec2(1.0, 0.0) : vec2(0.0, 1.0);
    vec4 sum = vec4(0.0);
    float total = 0.0;
    for (int i = -radius; i <= radius; i++) {
        float weight = exp(-2.0 * float(i * i) / float(max(radius * radius, 1)));
        sum += weight * texture(source, uv + float(i) * direction / resolution);
        total += weight;
    }
    color = sum / max(total, 1.0);
}
