/// Converts a normal map from OpenGL's convention to DirectX's, or back.
/// @group surface

/// The normal map.
/// @type normal
uniform sampler2D source;
in vec2 uv;
/// The normal map with its green inverted.
/// @type normal
out vec3 normal;

void main() {
    normal = texture(source, uv).rgb;
    normal.g = 1.0 - normal.g;
}
