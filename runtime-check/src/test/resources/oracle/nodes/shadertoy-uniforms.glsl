// Shadertoy's uniforms, none of them declared.
vec3 look(sampler2D channel, vec2 p) { return texture(channel, p).rgb; }
void mainImage(out vec4 fragColor, in vec2 fragCoord) {
    vec2 uv = fragCoord / iResolution.xy;
    vec3 tint = 0.5 + 0.25 * cos(iTime + uv.xyx * 3.0) * iResolution.z;
    if (iMouse.z > 0.0 || iFrame > 0) tint = vec3(iDate.w + iTimeDelta + iChannelTime[1]);
    fragColor = vec4(tint * look(iChannel0, uv) + look(iChannel1, fragCoord / iChannelResolution[1].xy / 16.0) * 0.25, 1.0);
}
