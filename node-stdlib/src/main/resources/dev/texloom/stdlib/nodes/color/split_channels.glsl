/// The four channels of a picture as grey pictures.
/// @group color

/// The picture to split.
uniform sampler2D source;
in vec2 uv;
/// The first channel.
/// @type gray
out float red;
/// The second channel.
/// @type gray
out float green;
/// The third channel.
/// @type gray
out float blue;
/// The fourth channel.
/// @type gray
out float alpha;

void main() {
    vec4 color = texture(source, uv);
    red = color.r;
    green = color.g;
    blue = color.b;
    alpha = color.a;
}
