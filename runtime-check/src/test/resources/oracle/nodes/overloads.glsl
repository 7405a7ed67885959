#version 430
// Prototypes, overloads chosen through conversions, and functions that take the names of built-in ones.
in vec2 uv;
out vec4 color;
float early = round(uv.x * 3.0);
float round(float x) { return floor(x) * 0.5; }
float inverse(float x) { return 1.0 - x; }
float weigh(float, int);
float weigh(float a, float b) { return 0.25; }
float weigh(vec2 v[2]) { return v[1].x; }
float weigh(void) { return 0.0625; }
float unused(float never);
void main() {
    float sum = weigh(1, 1) + weigh(1u, 1u) + weigh(vec2[](uv, uv.yx)) * 0.25 + weigh();
    color = vec4(early * 0.25, round(uv.y * 3) + round(1) * 0.125, inverse(uv.x) * max(1, 0.5), sum);
}
float weigh(float a, int b) { return 0.125; }
