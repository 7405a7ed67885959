/// @range 0 1
uniform float stride = 0.25;
in vec2 uv;
out float value;
int left = 3;

void tick() { left--; }

void main() {
    value = 0.0;
    while (true) { value += 1.0; if (value > uv.x) break; }
    while (left > 0) tick();
    do { value += 1.0; } while (false);
    for (int i = 4; i > 0; i--) value += 1.0;
    for (int i = 0; i < 4; i--) { i += 2; }
    for (float x = 0.0; x < 1.0; x += stride) value += x; //~ endless-loop
    if (uv.x > 2.0) {
        for (uint i = 3u; i >= 0u; i--) value += 1.0; //~ endless-loop
        for (int i = 0, j = 0; i < 4; j++) value += 1.0; //~ endless-loop
        for (;;) { switch (left) { default: break; } } //~ endless-loop
    }
}
