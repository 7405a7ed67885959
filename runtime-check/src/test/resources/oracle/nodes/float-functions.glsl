#version 430
// The built-in functions of floats, each inside its domain.
in vec2 uv;
layout(location = 0) out vec4 angles;
layout(location = 1) out vec4 powers;
layout(location = 2) out vec4 steps;
layout(location = 3) out vec4 geometry;
layout(location = 4) out vec4 pieces;
void main() {
    vec2 s = uv * 1.8 - 0.9;
    angles = vec4(sin(s) + cos(s) * tan(s), asin(s) + acos(s.yx) * 0.5) * 0.25 + 0.05 * vec4(
        atan(s.x) + atan(s.y, s.x), sinh(s.x) + cosh(s.y), tanh(s.x) + asinh(s.y), acosh(uv.x + 1.1) + atanh(s.y));
    powers = vec4(pow(uv.x, 2) + exp(s.y), log(uv.x + 1) + log2(uv.y + 1), exp2(s.x) * sqrt(uv.y), inversesqrt(uv.x + 1.0));
    powers += vec4(radians(s * 10.0), degrees(s) * 0.001);
    steps = 0.1 * vec4(floor(s * 3.0) + ceil(s * 2.0) + trunc(s * 4.0), round(s * 3.0) + roundEven(s * 2.0) + sign(s));
    steps += vec4(mod(s, 0.37) + step(0.1, s), smoothstep(0, 1, s) + clamp(s, -0.5, 0.25)) * 0.25;
    steps += 0.1 * vec4(mix(s, uv, greaterThan(s, s.yx)), mix(min(s, 0.2), max(s, uv.yx), 0.25) + fma(s, s, abs(s)));
    vec3 n = normalize(vec3(s, 1.0)), up = vec3(0.6, 0, 0.8);
    geometry = vec4(cross(n, up) + reflect(up, n) + refract(-up, n, 0.7) + faceforward(n, up, s.xyx), length(s) + distance(n, up));
    vec2 whole;
    ivec2 exponent;
    pieces = vec4(modf(s * 3.0, whole), frexp(vec2(s.x * 9.0, floor(s.y * 2.0)), exponent));
    pieces += vec4(whole, exponent) * 0.125 + ldexp(uv.x, -3) + float(isnan(s.x) || any(isinf(s)));
}
