#version 430
// Cases that fall through, share labels, declare variables, and leave for the loop or the function around them.
in vec2 uv;
out vec4 color;
float pick(uint k) {
    switch (k) {
        case 0u: case 5u: return 0.1;
        default: if (uv.y > 0.5) break;
        case 2u: return 0.3;
        case 3u: { float x = uv.y; if (x > 0.7) return x; }
    }
    return 0.9;
}
void main() {
    int k = int(uv.x * 8.0);
    color = vec4(pick(uint(k)), 0.0, 0.0, 0.0);
    for (int i = 0; i < 4; i++) {
        switch (k - i) {
            case -1: continue;
            case 1 + 1: color.g += 0.1;
            case 3: float shared_ = uv.y; color.g += shared_ * 0.1; if (i == 1) break;
            default: shared_ = 0.05; color.b += shared_;
            case 6:
                switch (i) { case 0: color.a += 0.1; break; case 2: color.g += 0.05; }
                color.a += 0.05;
                break;
            case 7: return;
        }
        color.b += 0.1;
    }
    switch (k) {}
}
