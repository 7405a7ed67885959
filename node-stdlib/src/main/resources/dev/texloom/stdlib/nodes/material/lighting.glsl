/// Lights a material as seen from straight above, with ambient, diffuse, specular (GGX) and emitted light.
/// Colours go in and come out as sRGB.
/// @group material

#include <color.glsl>
#include <surface.glsl>

/// The colour of the material.
/// @type color
uniform sampler2D albedo;
/// Its normal map.
/// @type normal
uniform sampler2D normal;
/// From a sharp highlight to none.
/// @range 0 1
uniform float roughness = 0.5;
/// Whether the material is a metal, which tints its reflection and has no diffuse light.
/// @range 0 1
uniform float metallic = 0.0;
/// How much of the ambient light reaches it.
/// @range 0 1
uniform float occlusion = 1.0;
/// The light that it gives off itself.
/// @range 0 1
uniform vec3 emission = vec3(0.0);
/// Whether the light is far away like the sun, or a lamp that fades with distance.
/// @options directional point
uniform int mode = 0;
/// The direction towards the light, or the lamp's place as seen from the middle of the picture. z points out
/// of it.
/// @range -4 4
uniform vec3 light = vec3(-0.5, 0.6, 0.7);
/// The colour of the light.
/// @range 0 1
uniform vec3 light_color = vec3(1.0, 0.97, 0.92);
/// The strength of the light that the material scatters.
/// @range 0 8
uniform float diffuse = 1.1;
/// The strength of the highlight.
/// @range 0 8
uniform float specular = 1.0;
/// The colour of the light that comes from all around.
/// @range 0 1
uniform vec3 ambient = vec3(0.45, 0.48, 0.54);
in vec2 uv;
/// The lit material, from 0 to 1.
/// @type color
out vec3 color;

// The microfacet highlight times pi, without Fresnel's term, for an eye on the z axis.
float highlight(vec3 n, vec3 to_light, vec3 halfway) {
    float alpha = max(roughness * roughness, 0.01);
    float aligned = max(dot(n, halfway), 0.0);
    float spread = alpha / max(1.0 + aligned * aligned * (alpha * alpha - 1.0), 1e-4);
    float lit = max(dot(n, to_light), 0.0);
    float seen = max(n.z, 0.0);
    return spread * spread * 0.5 / max(mix(2.0 * lit * seen, lit + seen, alpha), 1e-4);
}

void main() {
    vec3 base = decode_srgb(texture(albedo, uv).rgb);
    vec3 n = decode_normal(texture(normal, uv).rgb);
    vec3 ray = mode == 0 ? light : light - vec3(uv - 0.5, 0.0);
    // A lamp is as bright in the middle of the picture as the sun would be.
    float falloff = dot(light, light) / max(dot(ray, ray), 1e-6);
    vec3 to_light = normalize(ray + vec3(0.0, 0.0, 1e-9));
    vec3 halfway = normalize(vec3(to_light.xy, max(to_light.z + 1.0, 1e-6)));

    vec3 scattered = base * (1.0 - metallic);
    vec3 reflected = mix(vec3(0.04), base, metallic);
    vec3 fresnel = mix(reflected, vec3(1.0), pow(max(1.0 - halfway.z, 0.0), 5.0));
    vec3 direct = diffuse * scattered + specular * fresnel * highlight(n, to_light, halfway);
    vec3 total = direct * decode_srgb(light_color) * falloff * max(dot(n, to_light), 0.0)
        + (scattered + reflected) * decode_srgb(ambient) * occlusion
        + decode_srgb(emission);
    color = encode_srgb(min(total, 1.0));
}
