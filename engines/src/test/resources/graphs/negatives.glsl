/// Arithmetic on which languages disagree, one kind in each band.

in vec2 uv;
out vec3 color;

vec3 band(int index, float x) {
    int n = int(floor(x * 3.0));
    float zero = uv.y - uv.y;
    vec2 p = vec2(x, uv.y + 0.5);
    switch (index) {
        case 0: return vec3(mod(x, 1.5) / 1.5, -mod(x, -2.5) / 2.5, fract(x));
        case 1: return vec3(n / 5 + 3, (n >> 2) + 3, (-7 / (n | 1)) + 7) / 14.0;
        case 2: return (vec3(round(float(n) * 0.5), roundEven(float(n) * 0.5), trunc(x)) + 6.0) / 12.0;
        case 3: return vec3(smoothstep(1.0, -2.0, x), step(-1.0, x), clamp(x, 0.25, 0.25));
        case 4: return vec3(length(x) / 4.0, distance(x, 1.0) / 5.0, 0.5 + 0.1 * dot(normalize(x), 2.0));
        case 5: return 0.5 + 0.1 * vec3(reflect(x, 1.0), refract(0.2 * x, -1.0, 0.8), faceforward(1.0, x, 2.0));
        case 6: return 0.5 + 0.2 * vec3(reflect(normalize(p), vec2(0.6, 0.8)).x, refract(normalize(p), vec2(0, -1), 1.3));
        case 7: return 0.5 + 0.15 * vec3(asinh(x), acosh(abs(x) + 1.0), atanh(x / 4.5));
        case 8: return vec3(isnan(intBitsToFloat(0x7f7ffffc + index + n)), isinf(intBitsToFloat(0x7f800000 - abs(n))), sign(n) == -1);
        case 9: return 0.5 + 0.05 * vec3(x - -1.0, x - -uv.x, -(-x));
        case 10: return vec3(fract(x * 12345.678), fract(float(n) * 1000.0001) , (x + 4.0) * 1.25e-9 * 1e8);
        case 11: return vec3(-uint(n) % 7u, uint(n) / 1000000000u, uint(n) >> 29) / 7.0;
        case 12: return vec3(mix(ivec2(1, 2), ivec2(3, 4), lessThan(p, vec2(0.0, 2.0))), atan(x, -1.0) + 3.2) / 6.4;
        case 13: return vec3(bvec2(n < 3, n > -3), (n < 2) == (n >> 1 > -2));
        case 14: return vec3(x < 100.0 ? 0.3 : float(n / 0) + sqrt(-1.0), min(1.0 / 0.0, uv.x), min(3.4028235e38, uv.x));
        default: return vec3(ivec3(n, 5, -n) / ivec3(2, -3, 4) + 6) / 12.0;
    }
}

void main() {
    color = band(int(uv.y * 16.0), uv.x * 8.0 - 4.0);
}
