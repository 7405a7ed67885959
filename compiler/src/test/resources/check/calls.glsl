float shade(vec2 p, float gain) { return p.x * gain; }
float weigh(float a, int b) { return a; }
float weigh(int a, float b) { return b; }
void split(out float low, inout float high) { low = high; }
void main() {
    color.r = shade(uv);
    color.g = shade(color.rgb, 1.0);
    color.rg = pow(uv, 2.0);
    color.rgb = mix(color.rgb, color, 0.5);
    color.b = weigh(1, 1);
    int whole;
    split(1.0, color.a);
    split(uv.x, color.a);
    split(color.a, whole);
}
// ----
float odd(int n);
float third(int n) { return odd(n - 1); }
float even(int n) { return n == 0 ? 1.0 : third(n); }
float odd(int n) { return n == 0 ? 0.0 : even(n - 1); }
float itself(float x) { return itself(x) + itself(x); }
float missing(vec2 p);
float mistyped(vec2 p);
void main() { color = vec4(odd(3), missing(uv), mistyped(uv), 1.0); }
float mistyped(vec3 p) { return p.x; }
// ----
// A faulty declaration is reported once, and its uses are not.
struct Broken { flaot x; };
const int SIZE = unknown;
Broken make(Colour c) { return Broken(c.r); }
void main() {
    float values[SIZE];
    Broken b = make(1.0);
    color = vec4(b.x + values[0], make(uv).y, sin(b), SIZE);
    switch (b.x) { case SIZE: break; }
}
