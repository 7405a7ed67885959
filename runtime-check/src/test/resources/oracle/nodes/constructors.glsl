#version 430
// Constructors convert, cut short, spread and pad, on values and on constants alike.
in vec2 uv;
layout(location = 0) out vec4 vectors;
layout(location = 1) out vec4 matrices;
layout(location = 2) out vec4 constants;
void main() {
    vec4 v = vec4(uv * 6.0 - 3.0, uv.yx);
    ivec3 whole = ivec3(v);
    bvec2 set = bvec2(whole);
    vectors = vec4(set, uvec2(v.zw * 5.0)) * 0.125 + vec4(float(v), vec2(whole), int(set.y)) * 0.1 + vec4(whole.z);
    mat2 square = mat2(v);
    mat3x2 wide = mat3x2(v.xyz, whole.x, true, v);
    mat4 grown = mat4(wide);
    mat2x3 spread = mat2x3(whole.y);
    matrices = vec4(square) * 0.1 + (grown[2] + grown[3] + vec4(spread)) * 0.2 + vec4(mat2(grown)[1], vec2(wide));
    const mat3 padded = mat3(mat2(1, 2, 3, 4));
    const mat2 cut = mat2(mat4x3(2.5));
    constants = (vec4(padded[2], padded[1].x) + vec4(cut) + vec4(ivec2(-1.5, 2.5), bvec2(0.0, 7))) * 0.125;
    constants += vec4(uint(-1) >> 30, vec3(mat2(5, 6, 7, 8))) * 0.01 * uv.x;
}
