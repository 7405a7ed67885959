#version 450 core
// Applies overloads to the words of a picture. A column is one set of operands. Each overload has 32
// rows of operands and gives 32 rows of results. A word travels as two floats of 16 bits each.

uniform sampler2D operands;
out vec4 color;

void main() {
    int column = int(gl_FragCoord.x);
    int row = int(gl_FragCoord.y);
    uint w[32];
    uint r[32];
    for (int i = 0; i < textureSize(operands, 0).x && i < 32; i++) {
        uvec2 halves = uvec2(texelFetch(operands, ivec2(column, row / 32 * 32 + i), 0).xy + 0.5);
        w[i] = halves.x << 16 | halves.y;
        r[i] = 0u;
    }
    // overloads
    uint word = r[row % 32];
    color = vec4(word >> 16, word & 0xffffu, 0.0, 1.0);
}
