float level(vec2 p) { return p; }
float nothing() { }
void something() { return 1.0; }
int empty() { return; }
void main() {
    color = uv;
    vec3 tint = color;
    vec3 gray = 0.5;
    int count = uv.x * 4.0;
    count *= 0.5;
    if (count) color.r = 1.0;
    if (uv.x = 0.5) color.g = 1.0;
    if (color.b = 0.5) color.g = 1.0;
    while (lessThan(uv, uv.yx)) {}
    color.r = count > 1 ? 1.0 : uv;
}
// ----
uniform sampler2D first, second;
void main() {
    color.r = uv.x % 2.0 + uv.x ^ 2.0;
    color.r = uv.x ^ 2.0;
    color.rg = uv * color.rgb;
    color.rg = mat3(1.0) * uv;
    bool near = uv < 0.5;
    near = near & near;
    near = !uv.x || uv.y && near;
    color.r = near * 2.0;
    near = uv == color;
    color = texture(near ? first : second, uv) + vec4(first) + first.rgba;
}
// ----
struct Ring { float radius; vec2 centre; };
void main() {
    color = vec4(uv, 1.0);
    color = vec4(uv, uv, 1.0);
    color = vec4();
    mat3 m = mat3(mat2(1.0), 1, 2, 3, 4, 5);
    Ring a = Ring(1.0), b = Ring(uv, 1.0), c = {1.0, uv, 2.0};
    float three[3] = float[](1.0, 2.0);
    float one = {1.0};
}
