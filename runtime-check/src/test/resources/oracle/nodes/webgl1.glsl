#version 100
// WebGL 1: precisions, varyings, the old texture function, and names that later versions reserve.
#ifdef GL_OES_standard_derivatives
#extension GL_OES_standard_derivatives : enable
#endif
precision highp float;
uniform vec2 resolution;
uniform lowp sampler2D first;
uniform vec3 color;
varying highp vec2 vTexCoord;
mat2 transpose(mat2 m) { return mat2(m[0][0], m[1][0], m[0][1], m[1][1]); }
float trunc(float x) { return sign(x) * floor(abs(x)); }
vec3 pow(vec3 base, float power) { return pow(base, vec3(power)); }
void main(void) {
    mediump vec4 sample = texture2D(first, vTexCoord);
    float buffer = trunc(gl_FragCoord.x / resolution.x * 4.0 - 2.0), uint = 0.25, smooth = 0.5;
    vec2 turned = transpose(mat2(0.5, 0.25, 0.0, 1.0)) * vTexCoord;
    gl_FragColor = vec4(pow(sample.rgb, 2.0) + color, buffer * uint + smooth);
    gl_FragColor.rg += turned * 0.25;
}
