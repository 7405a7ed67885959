/// One picture from four values, each a number or a grey picture.
/// @group color

/// The first channel.
/// @range 0 1
uniform float red = 0.0;
/// The second channel.
/// @range 0 1
uniform float green = 0.0;
/// The third channel.
/// @range 0 1
uniform float blue = 0.0;
/// The fourth channel.
/// @range 0 1
uniform float alpha = 1.0;
/// The four together.
out vec4 color;

void main() {
    color = vec4(red, green, blue, alpha);
}
