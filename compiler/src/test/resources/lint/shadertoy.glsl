float spare() { return iMouse.x + texture(iChannel0, vec2(0.0)).r; } //~ unused-function

void mainImage(out vec4 fragColor, in vec2 fragCoord) {
    fragColor = vec4(fragCoord / iResolution.xy, 0.5 + 0.5 * sin(iTime), 1.0);
}
