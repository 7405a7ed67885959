#version 430
// An array with empty brackets is as long as its highest index needs.
uniform vec2 points[];
float levels[];
in vec2 uv;
out vec4 color;
void main() {
    const int LAST = 2;
    vec2 pairs[];
    levels[LAST] = uv.x;
    pairs[1] = uv + points[3];
    color = vec4(pairs[1], levels[2], gl_DepthRange.diff);
}
