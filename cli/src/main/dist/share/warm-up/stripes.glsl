/// A node of the launcher's warm-up, which also draws it.

#define BANDS 3

uniform vec2 resolution;
in vec2 uv;
out float value;

void main() {
    value = 0.0;
    for (int i = 1; i <= BANDS; i++) {
        value += uv.y > 0.5 ? abs(sin(uv.x * float(i) + 1.0 / resolution.x)) : 0.1;
    }
}
