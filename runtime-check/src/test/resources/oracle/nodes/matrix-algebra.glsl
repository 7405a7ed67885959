#version 430
// Every shape of product, and the operators that work on matrices component by component.
in vec2 uv;
layout(location = 0) out vec4 products;
layout(location = 1) out vec4 parts;
void main() {
    mat3x2 a = mat3x2(uv, uv.yx, 0.5, 0.25);
    mat2x3 b = transpose(a) * 0.5;
    mat2 ab = a * b;
    mat3 ba = b * a + mat3(1.0);
    products = vec4(ab * uv, uv * a * ba * b) * 0.25 + vec4(determinant(ba) * 0.1, inverse(ba)[1] * 0.25);
    mat2 m = 1 - ab / 2;
    m++;
    m *= ab;
    m /= mat2(2.0, 3.0, 4.0, 5.0);
    m = -matrixCompMult(m, ab) + 1.0 / (ab + 1.0);
    m[int(uv.x * 1.99)][int(uv.y * 1.99)] = 0.75;
    m[1].yx -= uv * 0.125;
    parts = vec4(m) + (m == ab || ab != a * b ? 0.5 : 0.0) + float(a.length() + a[0].length()) * 0.01;
}
