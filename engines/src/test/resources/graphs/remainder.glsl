/// The remainder has the sign of the dividend. GLSL leaves that to the driver, and Mesa takes both for unsigned.

#ifndef REMAINDER
#define REMAINDER(a, b) ((a) % (b))
#endif

in vec2 uv;
out vec3 color;

void main() {
    ivec2 n = ivec2(floor(uv * 32.0)) - 16;
    ivec2 both = REMAINDER(n, ivec2(4, -3));
    color = (vec3(both, REMAINDER(n.x, n.y | 1)) + 16.0) / 32.0;
}
