#version 430
// Assignments inside expressions, indices that step, and arguments that are written back.
in vec2 uv;
layout(location = 0) out vec4 color;
layout(location = 1) out vec4 calls;
int ticks = 0;
float trail = uv.x * 0.25;
int tick() { return ticks++; }
void halves(out int low, out float high, const in float whole) { low = int(whole * 4.0); high = whole * 0.5; }
void extend(inout vec2 p) { p += trail; trail *= 0.5; }
void mark() { calls.w += 0.25; }
void unmark() { calls.w -= 0.125; }
void main() {
    float a[3] = float[](0.125, 0.25, 0.5), b, c;
    a[tick()] += uv.x;
    a[tick()]++;
    b = c = --a[2];
    (b) *= (c += uv.y, c * 0.5);
    int i = 0, j = 5;
    for (; i < j; i++, j--) {}
    color = vec4(a[0], a[1] * 0.5, b + 0.5, float(i + ticks) * 0.125);
    calls = vec4(0.0);
    halves(calls.x, calls[tick() - 1], uv.y);
    extend(calls.zx);
    extend(color.xy);
    uv.x > 0.5 ? mark() : unmark();
    if (uv.y > 0.25 && (c = uv.x) > 0.5 || tick() > 9) calls.z += c;
    calls.y += float(ticks) * 0.0625;
}
