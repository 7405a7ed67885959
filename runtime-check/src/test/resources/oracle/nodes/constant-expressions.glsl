#version 430
// What a driver works out while it compiles: sizes, labels, defaults and globals.
const int HALF = 3, SIZE = HALF * 2 + int(sqrt(4.0)) - ivec2(1, 2).y;
const float WEIGHTS[] = float[](0.5, 0.25, 0.125);
const struct Pair { vec2 a; int b; } PAIR = Pair(normalize(vec2(3, 4)), WEIGHTS.length());
const bool SAME = PAIR == Pair(PAIR.a, 3) && vec2(0.0) == vec2(-0.0);
uniform float gain = SAME ? WEIGHTS[PAIR.b - 2] * 2.0 : 0.0;
uniform vec3 tint = mat3(2.0) * vec3(0.1, 0.2, 0.3).zyx;
float loose = radians(30.0);
in vec2 uv;
out vec4 color;
void main() {
    float values[SIZE > 5 ? SIZE : 1];
    const float scaled = uv.x * gain;
    color = vec4(tint * scaled + loose * uv.y, float(values.length()) * 0.1 * PAIR.a.y);
}
