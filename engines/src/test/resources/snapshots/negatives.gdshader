shader_type spatial;
render_mode diffuse_burley, specular_schlick_ggx;

vec3 negatives_band(int index, float x, vec2 uv) {
    int n = int(floor(x * 3.0));
    vec2 p = vec2(x, uv.y + 0.5);
    vec3 result;
    if (index == 0) {
        result = vec3(mod(x, 1.5) / 1.5, -mod(x, -2.5) / 2.5, fract(x));
    } else if (index == 1) {
        vec3 t1 = vec3(float(n / 5 + 3), float((n >> 2) + 3), float(-7 / (n | 1) + 7));
        result = t1 / 14.0;
    } else if (index == 2) {
        vec3 t2 = vec3(roundEven(float(n) * 0.5), roundEven(float(n) * 0.5), trunc(x)) + 6.0;
        result = t2 / 12.0;
    } else if (index == 3) {
        float t3 = clamp((x - 1.0) / (-2.0 - 1.0), 0.0, 1.0);
        result = vec3(t3 * (t3 * (3.0 - 2.0 * t3)), step(-1.0, x), clamp(x, 0.25, 0.25));
    } else if (index == 4) {
        result = vec3(abs(x) / 4.0, abs(x - 1.0) / 5.0, 0.5 + 0.1 * (sign(x) * 2.0));
    } else if (index == 5) {
        float t4 = 0.2 * x;
        float t5 = -1.0 * t4;
        float t6 = 1.0 - 0.8 * 0.8 * (1.0 - t5 * t5);
        float t7 = t6 < 0.0 ? 0.0 : 0.8 * t4 - (0.8 * t5 + sqrt(t6)) * -1.0;
        vec3 t8 = 0.1 * vec3(x - 2.0 * (1.0 * x) * 1.0, t7, 2.0 * x < 0.0 ? 1.0 : -1.0);
        result = 0.5 + t8;
    } else if (index == 6) {
        vec2 t9 = normalize(p);
        vec2 t10 = normalize(p);
        float t11 = dot(vec2(0.0, -1.0), t10);
        float t12 = 1.0 - 1.3 * 1.3 * (1.0 - t11 * t11);
        vec2 t13 = t12 < 0.0 ? vec2(0.0) : 1.3 * t10 - (1.3 * t11 + sqrt(t12)) * vec2(0.0, -1.0);
        result = 0.5 + 0.2 * vec3((t9 - 2.0 * dot(vec2(0.6, 0.8), t9) * vec2(0.6, 0.8)).x, t13);
    } else if (index == 7) {
        result = 0.5 + 0.15 * vec3(asinh(x), acosh(abs(x) + 1.0), atanh(x / 4.5));
    } else if (index == 8) {
        result = vec3(float(isnan(intBitsToFloat(2139095036 + index + n))), float(isinf(intBitsToFloat(2139095040 - abs(n)))), float(sign(n) == -1));
    } else if (index == 9) {
        result = 0.5 + 0.05 * vec3(x + 1.0, x + uv.x, x);
    } else if (index == 10) {
        result = vec3(fract(x * 12345.678), fract(float(n) * 1000.0001), (x + 4.0) * 1.25e-9 * 1e8);
    } else if (index == 11) {
        vec3 t14 = vec3(float(-uint(n) % 7u), float(uint(n) / 1000000000u), float(uint(n) >> uint(29)));
        result = t14 / 7.0;
    } else if (index == 12) {
        bvec2 t15 = lessThan(p, vec2(0.0, 2.0));
        result = vec3(vec2(ivec2(t15.x ? ivec2(3, 4).x : ivec2(1, 2).x, t15.y ? ivec2(3, 4).y : ivec2(1, 2).y)), atan(x, -1.0) + 3.2) / 6.4;
    } else if (index == 13) {
        result = vec3(vec2(bvec2(n < 3, n > -3)), float((n < 2) == (n >> 1 > -2)));
    } else if (index == 14) {
        result = vec3(x < 100.0 ? 0.3 : float(n / 0) + sqrt(-1.0), min(1.0 / 0.0, uv.x), min(3.4028235e38, uv.x));
    } else {
        result = vec3(ivec3(n, 5, -n) / ivec3(2, -3, 4) + 6) / 12.0;
    }
    return result;
}

vec3 negatives(vec2 uv) {
    return negatives_band(int(uv.y * 16.0), uv.x * 8.0 - 4.0, uv);
}

void fragment() {
    vec2 uv = vec2(UV.x, 1.0 - UV.y);
    vec3 srgb = max(negatives(uv), 0.0);

    ALBEDO = mix(pow((srgb + 0.055) / 1.055, vec3(2.4)), srgb / 12.92, lessThanEqual(srgb, vec3(0.04045)));
}
