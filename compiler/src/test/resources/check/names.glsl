uniform float gain;
void main() {
    color = vec4(gian) + gian * 2.0;
    color.r = smoothstp(0.0, 1.0, uv.x);
    vce3 tint = vec3(1.0);
    color.rgb = tint * lerp(0.0, 1.0, iTime * PI);
    { float inner = 1.0; }
    color.g = inner + later(uv);
    gl_FragColour = color;
}
float later(vec2 p) { return p.x; }
// ----
struct Band { float low, high; float low; };
struct Ring { float radius, width; };
float shade(float x) { return x; }
float shade(float y) { return y; }
int shade(int x);
float shade(int x) { return 1.0; }
float gl_level, vec3;
void main() {
    Ring ring = Ring(1.0, 2.0);
    float ring = 1.0;
    float step = ring.widht;
    color = vec4(step(0.5, uv.x), shade, Ring, vec2);
    shade x;
}
// ----
void main() {
    mat2 m = mat2(1.0);
    float a[2];
    color = vec4(uv.z, uv.xg, uv.xxxxx);
    color = vec4(m.x, a.length, uv.length, uv.x.length());
    color = vec4(a[2], a[-1], a[uv.x], uv.x[0]);
}
