// A counted loop with a break has two exits, and carries only what changes.
uniform float limit;
void main() {
    float sum = 0.0, scale = uv.y;
    for (int i = 0; i < 8; i++) {
        float term = float(i) * scale;
        if (sum > limit) break;
        sum += term;
    }
    color = vec4(sum);
}
// ----
// Early returns nest, with no flag.
float band(float x) {
    if (x < 0.25) return 0.0;
    if (x < 0.5) return sin(x);
    return x * x;
}
void main() { color = vec4(band(uv.x)); }
// ----
// A continue leaves the counter's step in the open.
void main() {
    for (int i = 0; i < 4; i++) {
        if (i == 2) continue;
        color += uv.x;
    }
}
// ----
// A search that ends in a constant needs neither a flag nor a carried result.
bool hit(float x) {
    for (int i = 0; i < 4; i++) if (x < float(i)) return true;
    return false;
}
void main() { color = vec4(hit(uv.x)); }
// ----
// A switch without fall-through is a chain of branches.
uniform int mode;
float apply(float x) {
    switch (mode) {
        case 1: return sin(x);
        case 2: case 3: return cos(x);
    }
    return x;
}
void main() { color = vec4(apply(uv.x)); }
// ----
// A cheap side runs anyway; a sample does not.
uniform sampler2D source;
void main() {
    bool inside = uv.x > 0.25 && uv.y < 0.75;
    color = inside ? texture(source, uv) : vec4(uv.x < 0.5 ? 0.0 : uv.y);
}
// ----
// A function takes and gives only the globals that it touches, and is built for each sampler.
uniform sampler2D first, second;
uniform float gain, unused;
float scale = 2.0, total;
void gather(sampler2D image) { total += texture(image, uv * scale).r * gain; }
void main() {
    gather(first);
    gather(second);
    color = vec4(total);
}
