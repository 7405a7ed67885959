#version 450 core
// Applies overloads to the words of a picture: a row for each overload, a column for each set of
// operands. A word travels as two floats of 16 bits each. OverloadSheet fills in the marks.

uniform sampler2D operands;
// outputs

uvec2 load(int pair) {
    uvec4 halves = uvec4(texelFetch(operands, ivec2(gl_FragCoord.xy) * ivec2(1, 16) + ivec2(0, pair), 0) + 0.5);
    return halves.xz << 16 | halves.yw;
}

vec4 store(uvec2 words) {
    return vec4(words >> 16, words & 0xffffu).xzyw;
}

void main() {
    int row = int(gl_FragCoord.y);
    // overloads
}
