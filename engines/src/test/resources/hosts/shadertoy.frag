// What Shadertoy puts round a user's text.
uniform vec3 iResolution;
uniform float iTime;
uniform vec4 iMouse;
uniform int iFrame;
uniform highp sampler2D iChannel0, iChannel1, iChannel2, iChannel3;
out vec4 outColor;

void mainImage(out vec4 color, in vec2 pixel);

void main() {
    mainImage(outColor, gl_FragCoord.xy);
}
