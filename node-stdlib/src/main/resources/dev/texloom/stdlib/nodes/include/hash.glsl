// Random numbers from whole numbers. Integer arithmetic gives the same bits on every GPU.

#ifndef TEXLOOM_HASH
#define TEXLOOM_HASH

// Stirs the bits of a number, so that neighbours give unrelated results.
uint hash_bits(uint bits) {
    bits = (bits ^ (bits >> 16u)) * 0x21f0aaadu;
    bits = (bits ^ (bits >> 15u)) * 0x735a2d97u;
    return bits ^ (bits >> 15u);
}

// Another hash from a hash; each `index` gives a different one.
uint hash_next(uint hash, int index) {
    return hash_bits(hash + uint(index + 1) * 0x9e3779b9u);
}

// A cell's whole coordinates brought into 0 to `period` - 1, negative ones too.
vec2 wrap_cell(vec2 cell, vec2 period) {
    // The half keeps the quotient away from whole numbers, where rounding could tip it either way.
    return cell - period * floor((cell + 0.5) * (1.0 / period));
}

// The hash of a cell of a lattice that repeats every `period` cells.
uint hash_cell(vec2 cell, vec2 period, int seed) {
    uvec2 index = uvec2(ivec2(wrap_cell(cell, period)));
    return hash_bits(index.x * 0x8da6b343u + index.y * 0xd8163841u + hash_next(0u, seed));
}

// A number from 0 up to 1.
float hash_to_float(uint hash) {
    return float(int(hash >> 8u)) / 16777216.0;
}

// Two numbers between 0 and 1, neither of them ever exactly one half.
vec2 hash_to_vec2(uint hash) {
    return (vec2(ivec2(hash & 0xffffu, hash >> 16u)) + 0.5) / 65536.0;
}

// Three numbers between 0 and 1, in 1,024 steps.
vec3 hash_to_vec3(uint hash) {
    return (vec3(ivec3(uvec3(hash, hash >> 10u, hash >> 20u) & 0x3ffu)) + 0.5) / 1024.0;
}

// Four numbers between 0 and 1.
vec4 hash_to_vec4(uint hash) {
    return vec4(hash_to_vec2(hash), hash_to_vec2(hash_next(hash, 0)));
}

#endif
