#version 120
// GLSL 1.20: several outputs through gl_FragData, and initializers on uniforms.
uniform sampler2D first;
uniform float levels[2] = float[2](.25, 1);
varying vec2 st;
void paint(int shade) { gl_FragData[2] = vec4(st * levels[shade], 0, 1); }
void main() {
    float sample = texture2DProj(first, vec3(st, 2)).g, patch = 0.5;
    gl_FragData[0] = vec4(sample, patch, st);
    gl_FragData[1] = gl_FragData[0].wzyx;
    paint(int(st.x > 0.5));
}
