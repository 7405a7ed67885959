/// The product of two pictures.
/// @group math

/// The first picture, whose alpha is kept.
uniform sampler2D a;
/// The picture to multiply it by.
uniform sampler2D b;
in vec2 uv;
/// The product.
out vec4 color;

void main() {
    color = texture(a, uv);
    color.rgb *= texture(b, uv).rgb;
}
