shader_type spatial;
render_mode diffuse_burley, specular_schlick_ggx;

vec3 slopes(vec2 uv) {
    float plane = 9.0 * uv.y - 14.0 * uv.x;
    return 0.5 + vec3(dFdx(plane), -dFdy(plane), fwidth(plane) - 0.75) * (0.5 + uv.y);
}

void fragment() {
    vec2 uv = vec2(UV.x, 1.0 - UV.y);
    vec3 srgb = max(slopes(uv), 0.0);

    ALBEDO = mix(pow((srgb + 0.055) / 1.055, vec3(2.4)), srgb / 12.92, lessThanEqual(srgb, vec3(0.04045)));
}
