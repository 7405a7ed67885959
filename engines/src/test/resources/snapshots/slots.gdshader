shader_type spatial;
render_mode diffuse_burley, specular_schlick_ggx;

uniform float displacement_scale = 0.03;

void vertex() {
    vec2 uv = vec2(UV.x, 1.0 - UV.y);

    VERTEX += NORMAL * ((0.1 + 0.3 * step(0.5, uv.x) + 0.6 * step(0.5, uv.y)) * displacement_scale);
}

void fragment() {
    vec2 uv = vec2(UV.x, 1.0 - UV.y);

    // ripple
    float ripple = 0.5 + 0.5 * sin(9.0 * uv.x + 5.0 * uv.y * uv.y);

    // emission
    vec3 emission = vec3(0.5 * uv.y, 0.0, 0.3 * ripple);

    // albedo
    vec3 albedo = vec3(0.9 * uv.x, ripple, 0.6);
    vec3 srgb = max(albedo, 0.0);
    vec3 srgb_2 = max(emission, 0.0);

    ALBEDO = mix(pow((srgb + 0.055) / 1.055, vec3(2.4)), srgb / 12.92, lessThanEqual(srgb, vec3(0.04045)));
    NORMAL_MAP = 0.5 + 0.5 * normalize(vec3(uv.x - 0.5, ripple - 0.5, 1.0));
    ROUGHNESS = 0.4 + 0.5 * uv.y;
    METALLIC = ripple * uv.x;
    AO = 1.0 - 0.8 * uv.x * uv.y;
    EMISSION = mix(pow((srgb_2 + 0.055) / 1.055, vec3(2.4)), srgb_2 / 12.92, lessThanEqual(srgb_2, vec3(0.04045)));
}
