/// The built-in functions on bits, most of which GLSL ES 3.00 lacks.

in vec2 uv;
out vec3 color;

uint word(int index, uint h, int column) {
    vec4 v = vec4(uvec4(h, h >> 8, h >> 16, h >> 24) & 255u) / 101.0 - 1.25;
    int width = column % 33;
    switch (index) {
        case 0: return bitfieldExtract(h, (32 - width) / 2, width) ^ uint(bitfieldExtract(ivec2(h), 3, 9).y);
        case 1: return bitfieldInsert(h, ~h * 3u, (32 - width) / 3, width);
        case 2: return bitfieldReverse(h) + uint(bitfieldReverse(ivec2(h, column)).y);
        case 3: return uint(bitCount(h) + 64 * bitCount(ivec3(column - 9)).z);
        case 4: return uint(findLSB(uint(column) << 20) + 64 * findMSB(h >> (column & 31)) + 4096 * findMSB(column - 20));
        case 5: return packUnorm4x8(v);
        case 6: return packSnorm4x8(v);
        case 7: return packUnorm2x16(v.xy) ^ packSnorm2x16(v.zw) * 3u;
        case 8: return packHalf2x16(floor(v.xy * 64.0) * vec2(3.0, 1.0 / 4096.0));
        case 9: return uint(dot(unpackUnorm4x8(h) + unpackSnorm4x8(h).wzyx + 1.0, vec4(1, 2, 3, 4)));
        case 10: return uint(dot(unpackUnorm2x16(h) + unpackSnorm2x16(h).yx + 1.0, vec2(3, 5)));
        case 11: return floatBitsToUint(unpackHalf2x16(h & 0xbfffbfffu | 0x04000400u)[column & 1]) >> 13;
        case 12: return floatBitsToUint(ldexp(1.5, column - 30)) >> 20;
        case 13: return uint(fma(float(column), 3.0, 2.0));
        case 14: return (uvec2(h, ~h) << ivec2(3, column & 7) ^ 5u).y + (9u | uvec2(h) >> 4).x;
        default: return h * 0xdeadbeefu + 0x80000000u;
    }
}

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    uint h = uint(pixel.x + 64 * pixel.y + 1) * 2654435761u;
    uint result = word(pixel.y / 2, h ^ h >> 15, pixel.x) * 2246822519u;
    color = vec3(uvec3(result >> 24, result >> 16, result >> 8) & 255u) / 255.0;
}
