uniform float gain = 1.0;
uniform float twice = gain * 2.0;
const float halved = 0.5 * sin(gain);
const float unset;
uniform const float both = 1.0;
sampler2D loose;
out mat2 turn;
in float weight = 1.0;
void main() {
    uniform float inner;
    int count = 3;
    float sized[count], none[0], huge[2000000000], wide[300][300];
    void nothing;
    gain = 2.0;
    uv.x++;
    color.rr = uv;
    const vec2 fixed_ = vec2(1.0);
    fixed_.x = 2.0;
    gl_FragCoord.x = 1.0;
    sin(gain) = 1.0;
}
// ----
void main() {
    if (uv.x > 0.5) break;
    switch (int(uv.x)) { color.r = 1.0; case 1: continue; case 2 - 1: default: default: case int(uv.y): break; }
    switch (uv.x) { case 1.5: break; }
}
// ----
uniform samplerCube sky;
uniform image2D canvas;
attribute vec3 position;
layout(local_size_x = 8) in;
void main() {
    dvec2 exact = dvec2(uv);
    color = textureCube(sky, position) + imageLoad(canvas, ivec2(0));
    gl_Position = color;
}
// ----
void mian() { color = vec4(1.0); }
// ----
vec4 mainImage(vec2 fragCoord) { return vec4(1.0); }
// ----
/// @range 1 0
uniform float reversed;
/// @range low high
uniform float wordy;
/// @options over over
uniform int mode;
/// @type grey
uniform sampler2D source;
void main() {}
