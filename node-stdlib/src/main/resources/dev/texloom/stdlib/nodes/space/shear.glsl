/// Slants a picture. With whole amounts, one that tiles still does.
/// @group space

/// The picture to slant.
uniform sampler2D source;
/// How far the top moves right of the bottom, and then how far the right side moves above the left.
/// @range -8 8
uniform vec2 amount = vec2(1.0, 0.0);
in vec2 uv;
/// The slanted picture.
out vec4 color;

void main() {
    float y = uv.y - amount.y * (uv.x - 0.5);
    color = texture(source, vec2(uv.x - amount.x * (y - 0.5), y));
}
