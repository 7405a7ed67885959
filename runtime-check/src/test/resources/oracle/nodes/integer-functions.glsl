#version 430
// The built-in functions of integers, shown through a hash that every bit changes.
in vec2 uv;
layout(location = 0) out vec4 fields;
layout(location = 1) out vec4 wide;
layout(location = 2) out vec4 packs;
float show(uint v) { return float((v * 2654435761u ^ v >> 15u) * 40503u >> 24u) / 255.0; }
float show(uvec2 v) { return show(v.x * 31u + v.y); }
float show(ivec2 v) { return show(uvec2(v)); }
void main() {
    uvec2 u = uvec2(gl_FragCoord.xy) * uvec2(2246822519u, 3266489917u);
    ivec2 i = ivec2(u.yx);
    fields = vec4(show(bitfieldExtract(i, 3, 9) + bitCount(u) + findLSB(i)), show(bitfieldInsert(u, u.yx, 4, 12) ^ bitfieldReverse(u)),
                  show(findMSB(i) * findMSB(u) + abs(i >> 3) % 7 + sign(i)), show(clamp(u, 1u << 28, 3u << 30) / 5 | ~u & 9));
    uvec2 carry, borrow, high, low;
    ivec2 signedHigh, signedLow;
    uvec2 sum = uaddCarry(u, u.yx, carry), difference = usubBorrow(u, u.yx, borrow);
    umulExtended(u, u.yx, high, low);
    imulExtended(i, i.yx, signedHigh, signedLow);
    wide = vec4(show(sum + carry), show(difference + borrow), show(high ^ low), show(signedHigh ^ signedLow));
    vec4 exact = vec4(u & 1u, u >> 31);
    packs = vec4(show(packUnorm4x8(exact) ^ packSnorm4x8(-exact) + packUnorm2x16(exact.xy) ^ packSnorm2x16(exact.zw)),
                 show(packHalf2x16(vec2(u & 63u))), unpackUnorm2x16(u.x).y + unpackSnorm4x8(u.y).z, unpackHalf2x16(u.x & 0x3BFF3BFFu).x);
    packs += unpackUnorm4x8(u.x) * 0.25 + unpackSnorm2x16(u.y).x * 0.25 + uintBitsToFloat(u.x >> 9 | 0x3E000000u);
}
