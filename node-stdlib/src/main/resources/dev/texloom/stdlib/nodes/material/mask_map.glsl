/// Packs the mask map of Unity's High Definition Render Pipeline. Each value is a number or a grey picture.
/// @group material

/// Goes to red.
/// @range 0 1
uniform float metallic = 0.0;
/// Goes to green.
/// @range 0 1
uniform float occlusion = 1.0;
/// Where the detail map shows. Goes to blue.
/// @range 0 1
uniform float detail = 1.0;
/// One less the roughness. Goes to alpha.
/// @range 0 1
uniform float smoothness = 0.5;
/// The packed map.
out vec4 color;

void main() {
    color = vec4(metallic, occlusion, detail, smoothness);
}
