/// Packs occlusion, roughness and metallic as glTF reads them. Each value is a number or a grey picture.
/// @group material

/// Goes to red.
/// @range 0 1
uniform float occlusion = 1.0;
/// Goes to green.
/// @range 0 1
uniform float roughness = 0.5;
/// Goes to blue.
/// @range 0 1
uniform float metallic = 0.0;
/// The packed map.
out vec3 color;

void main() {
    color = vec3(occlusion, roughness, metallic);
}
