/// A normal map from a height map, by the Sobel operator. Slopes come out the same at any resolution.
/// @group surface

#include <surface.glsl>

/// The height map.
/// @type gray
uniform sampler2D height;
/// How high white stands above black, as a share of the picture's width.
/// @range 0 0.5
uniform float depth = 0.03;
/// Whether green points up (OpenGL, glTF, Godot, Unity) or down (DirectX, Unreal). The library's nodes read
/// `opengl`.
/// @options opengl directx
uniform int format = 0;
uniform vec2 resolution;
in vec2 uv;
/// The normal map.
/// @type normal
out vec3 normal;

void main() {
    vec2 slope = depth * sobel(height, uv, resolution) * resolution;
    normal = encode_normal(vec3(-slope.x, format == 0 ? -slope.y : slope.y, 1.0));
}
