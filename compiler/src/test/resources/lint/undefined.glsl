uniform sampler2D source;
/// @type normal
uniform sampler2D normals;
/// @range -1 1
uniform float slope = 0.5;
/// @range 0.1 0.4
uniform float inner = 0.2;
/// @range 0.5 1
uniform float outer = 0.7;
in vec2 uv;
out float value;

float root(float x) { return x > 0.0 ? sqrt(x) : 0.0; }
float ratio(float a, float b) { return a / b; } //~ division-by-zero

void main() {
    float x = uv.x - 0.5;
    vec2 n = texture(normals, uv).xy * 2.0 - 1.0;
    value = root(x) + pow(abs(x), 2.0) + pow(uv.x - uv.x * uv.y, 0.5) + sqrt(1.0 - dot(n, n));
    value += mix(0.0, log(x), x > 0.0);
    value += vec2(sqrt(x), 1.0).y;
    value += x > 0.0 && log(x) < -1.0 ? 1.0 : 0.0;
    value += smoothstep(inner, outer, uv.x) + 1.0 / fwidth(uv.x) + 1.0 / texture(source, uv).a;
    value += ratio(1.0, inner) + ratio(1.0, slope);
    value += pow(texture(source, uv).r - 0.5, 2.0); //~ undefined-result
    value += acos(uv.y * 2.0); //~ undefined-result
    value += float(uint(x * 8.0)); //~ undefined-result
    value += float(int(x * 8.0) % 3); //~ undefined-result
    value += clamp(x, outer, inner); //~ reversed-bounds
    value += normalize(floor(uv * 2.0)).x; //~ division-by-zero
    vec3 lanes = vec3(uv, 1.0);
    for (int i = 0; i <= 3; i++) value += lanes[i]; //~ index-out-of-range
    if (uv.x > 2.0) value = smoothstep(1.0, 1.0, x); //~ reversed-bounds
    if (false) value = x / 0.0;
}
