shader_type spatial;
render_mode diffuse_burley, specular_schlick_ggx;

void matrices_widen(mat2 m, vec2 last, out vec2 out_0, out vec2 out_1, out vec2 out_2) {
    out_0 = m[0];
    out_1 = m[1];
    out_2 = last;
}

vec3 matrices_band(int index, float x) {
    float t1 = 1.0 + x;
    vec2 t2 = vec2(t1, 0.5);
    mat2 a = mat2(t2, vec2(-0.25, 0.75));
    float t3 = x * x;
    vec3 t4 = vec3(1.0, x, 0.25);
    vec3 t5 = vec3(-0.5, 1.0, t3);
    mat3 b = mat3(t4, t5, vec3(0.125, 0.375, 2.0));
    mat4 c = mat4(vec4(1.0, x, 0.25, 0.0), vec4(-0.5, 1.0, t3, 0.0), vec4(0.125, 0.375, 2.0, 0.0), vec4(0.0, 0.0, 0.0, 1.0));
    c[3] = vec4(x, 0.5, -0.25, 1.5);
    c[1] = vec4(c[1].xyz, 0.25);
    vec2 wide_0;
    vec2 wide_1;
    vec2 wide_2;
    matrices_widen(a, vec2(0.25, x), wide_0, wide_1, wide_2);
    int k = int(x * 3.0);
    vec3 result;
    if (index == 0) {
        result = b * vec3(0.25, -0.5, 0.75);
    } else if (index == 1) {
        result = vec3(0.25, -0.5, 0.75) * b;
    } else if (index == 2) {
        result = (b * transpose(b) * b)[1] * 0.25;
    } else if (index == 3) {
        result = vec3(wide_0 * 0.25 + wide_1 * -0.5 + wide_2 * 0.75, dot(vec2(0.25, -0.5), wide_2));
    } else if (index == 4) {
        result = vec3(wide_0.x, wide_1.x, wide_2.x) * t1 + vec3(wide_0.y, wide_1.y, wide_2.y) * 0.5;
    } else if (index == 5) {
        result = vec3(wide_0 * wide_0.y + wide_1 * wide_1.y + wide_2 * wide_2.y, determinant(a));
    } else if (index == 6) {
        result = inverse(b) * vec3(0.25, -0.5, 0.75);
    } else if (index == 7) {
        result = (inverse(c) * vec4(0.25, -0.5, 0.75, 1.0)).xzw;
    } else if (index == 8) {
        result = vec3(inverse(a)[0], determinant(c) * 0.25);
    } else if (index == 9) {
        result = vec3(0.25, -0.5, 0.75) * x + outerProduct(vec3(0.25, -0.5, 0.75), t4)[1];
    } else if (index == 10) {
        result = t4 * transpose(b)[0] - t4 / 2.0 + 0.25;
    } else if (index == 11) {
        result = (vec3(-0.125, -0.375, -2.0) + (2.0 * b)[2] / (vec3(0.125, 0.375, 2.0) + 3.0)) * 0.5;
    } else if (index == 12) {
        vec3 t6 = k == 2 ? vec3(0.125, 0.375, 2.0) : (k == 1 ? t5 : t4);
        int t7 = 2 - k;
        result = vec3(t7 == 2 ? t6.z : (t7 == 1 ? t6.y : t6.x), k == 2 ? wide_2 : (k == 1 ? wide_1 : wide_0));
    } else if (index == 13) {
        result = (k == 1 ? vec3(0.25, -0.5, 0.75) : t5) + vec3(k == 2 ? vec2((k == 2 ? wide_2 : (k == 1 ? wide_1 : wide_0)).x, -0.5) : wide_2, 0.0);
    } else if (index == 14) {
        vec3 v = vec3(k == 0 ? -0.75 : 0.25, k == 1 ? -0.75 : -0.5, k == 2 ? -0.75 : 0.75);
        int t8 = 2 - k;
        result = v * (t8 == 2 ? v.z : (t8 == 1 ? v.y : v.x));
    } else {
        result = vec3(float(all(equal(t2, t2)) && all(equal(vec2(-0.25, 0.75), vec2(-0.25, 0.75)))), 1.0 - wide_2);
    }
    return result;
}

vec3 matrices(vec2 uv) {
    return 0.5 + 0.2 * matrices_band(int(uv.y * 16.0), uv.x);
}

void fragment() {
    vec2 uv = vec2(UV.x, 1.0 - UV.y);
    vec3 srgb = max(matrices(uv), 0.0);

    ALBEDO = mix(pow((srgb + 0.055) / 1.055, vec3(2.4)), srgb / 12.92, lessThanEqual(srgb, vec3(0.04045)));
}
