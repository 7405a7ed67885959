uniform int rounds = 2;
in vec2 uv;
out float value;

float slope(float x) { return dFdx(x); } //~ divergent-derivative
float either(float choice, float x) { if (choice > 0.5) return dFdy(x); return x; }

void main() {
    value = fwidth(uv.x) + either(float(rounds), uv.y);
    if (rounds > 1) value += dFdx(uv.x);
    for (int i = 0; i < rounds; i++) value += dFdy(value);
    if (uv.x > 0.5) value += slope(uv.y);
    value += fwidth(value);
    for (int i = 0; i < 4; i++) {
        value += dFdx(value); //~ divergent-derivative
        if (value > 2.0) break;
    }
    if (uv.y > 0.5) return;
    value += dFdy(uv.y); //~ divergent-derivative
}
