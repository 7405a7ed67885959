/// One picture less another, not clamped.
/// @group math

/// The first picture, whose alpha is kept.
uniform sampler2D a;
/// The picture to take away.
uniform sampler2D b;
in vec2 uv;
/// The difference.
out vec4 color;

void main() {
    color = texture(a, uv);
    color.rgb -= texture(b, uv).rgb;
}
