/// Matrices that are not symmetric, so that rows cannot pass for columns.

in vec2 uv;
out vec3 color;

mat3x2 widen(mat2 m, vec2 last) {
    return mat3x2(m[0], m[1], last);
}

vec3 band(int index, float x) {
    mat2 a = mat2(1.0 + x, 0.5, -0.25, 0.75);
    mat3 b = mat3(1.0, x, 0.25, -0.5, 1.0, x * x, 0.125, 0.375, 2.0);
    mat4 c = mat4(b);
    c[3] = vec4(x, 0.5, -0.25, 1.5);
    c[1][3] = 0.25;
    mat3x2 wide = widen(a, vec2(0.25, x));
    vec3 v = vec3(0.25, -0.5, 0.75);
    int k = int(x * 3.0);
    switch (index) {
        case 0: return b * v;
        case 1: return v * b;
        case 2: return (b * transpose(b) * b)[1] * 0.25;
        case 3: return vec3(wide * v, (v.xy * wide).z);
        case 4: return (transpose(wide) * a)[0];
        case 5: return vec3((wide * transpose(wide))[1], determinant(a));
        case 6: return inverse(b) * v;
        case 7: return (inverse(c) * vec4(v, 1.0)).xzw;
        case 8: return vec3(inverse(a)[0], determinant(c) * 0.25);
        case 9: return outerProduct(v, vec2(x, 1.0))[0] + outerProduct(v, b[0])[1];
        case 10: return (matrixCompMult(b, transpose(b)) - b / 2.0 + 0.25)[0];
        case 11: return (-b + 2.0 * b / (b + 3.0))[2] * 0.5;
        case 12: return vec3(b[k][2 - k], wide[k]);
        case 13: b[k] = v; wide[k].y = -0.5; return b[1] + vec3(wide[2], 0.0);
        case 14: v[k] = -0.75; return v * v[2 - k];
        default: return vec3(a == mat2(a[0], vec2(-0.25, 0.75)), (1.0 - wide)[2]);
    }
}

void main() {
    color = 0.5 + 0.2 * band(int(uv.y * 16.0), uv.x);
}
