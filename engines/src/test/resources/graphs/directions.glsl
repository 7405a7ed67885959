/// All that tells up from down, or comes from the host: pictures, pixels, the surface and the time.

uniform sampler2D photo;
uniform sampler2D sampler_;
uniform float time;
uniform vec2 resolution;
in vec2 uv;
in vec3 position;
in vec3 normal;
out vec3 color;

vec3 band(int index) {
    switch (index) {
        case 0: return vec3(uv, time / 4.0);
        case 1: return vec3(gl_FragCoord.xy, resolution.x - resolution.y) / 64.0;
        case 2: return 0.5 * position + 0.25 * normal;
        case 3: return vec3(textureSize(photo, 0), textureSize(sampler_, 0).x) / 32.0;
        default: return texelFetch(photo, ivec2(gl_FragCoord.xy) / 4, 0).rgb;
    }
}

void main() {
    vec3 pictures = mix(texture(photo, uv).rgb, texture(sampler_, uv * 1.5 - 0.25).bgr, 0.3);
    int column = int(uv.x * 10.0);
    color = column < 5 ? band(column) : pictures;
}
