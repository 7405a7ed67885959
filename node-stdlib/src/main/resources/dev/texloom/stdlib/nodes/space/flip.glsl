/// Turns a picture over.
/// @group space

/// The picture to turn over.
uniform sampler2D source;
/// `horizontal` swaps left and right, and `vertical` top and bottom.
/// @options horizontal vertical both
uniform int axis = 0;
in vec2 uv;
/// The flipped picture.
out vec4 color;

void main() {
    color = texture(source, mix(uv, 1.0 - uv, bvec2(axis != 1, axis != 0)));
}
