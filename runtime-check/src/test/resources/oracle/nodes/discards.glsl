#version 430
// A discard ends the run with all outputs zero, from any depth, and out of loops that would otherwise never end.
in vec2 uv;
layout(location = 0) out vec4 color;
layout(location = 1) out vec4 other;
float stride(float x) {
    if (x > 0.8) discard;
    return 0.25;
}
bool inside(vec2 p) { return stride(p.x + p.y - 0.6) > 0.0 && p.y > 0.5; }
void main() {
    color = other = vec4(uv, 0.5, 1.0);
    if (uv.y < 0.1) discard;
    for (float x = 0.0; x < 1.0; x += stride(uv.x)) color.b += 0.1;
    if (inside(uv)) other.b = 1.0;
    for (int i = 0; i < 3; i++) if (distance(uv, vec2(0.15 * i, 0.5)) < 0.06) discard;
}
