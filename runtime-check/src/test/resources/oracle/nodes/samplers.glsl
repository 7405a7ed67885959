#version 430
// Every function that reads a sampler, and samplers handed from function to function.
uniform sampler2D first, second;
in vec2 uv;
layout(location = 0) out vec4 plain;
layout(location = 1) out vec4 shifted;
layout(location = 2) out vec4 fetched;
layout(location = 3) out vec4 gathered;
vec4 at(sampler2D image, vec2 p) { return texture(image, p); }
vec4 both(sampler2D a, float weight, sampler2D b) { return mix(at(a, uv), at(b, uv.yx), weight); }
void main() {
    vec2 p = uv * 0.5 + 0.26;
    plain = both(first, 0.25, second) * 0.5 + both(second, 0.125, first) * 0.25 + 0.05 * (textureLod(first, p, 0.0)
        + texture(second, p, 0.0) + textureProj(first, vec3(p, 1.5)) + textureProj(second, vec4(p, 9.0, 2.0))
        + textureGrad(first, p, vec2(0.0), vec2(0.0)));
    shifted = 0.25 * (textureOffset(first, p, ivec2(1, -2)) + textureLodOffset(second, p, 0.0, ivec2(-1, 0))
        + textureGradOffset(first, p, vec2(0.0), vec2(0.0), ivec2(2, 1)) + textureProjLodOffset(first, vec3(p, 1.25), 0.0, ivec2(1)));
    ivec2 pixel = ivec2(p * vec2(textureSize(first, 0)));
    fetched = 0.5 * (texelFetch(first, pixel, 0) + texelFetchOffset(first, pixel, 0, ivec2(-1, 2)));
    const ivec2 offsets[4] = ivec2[](ivec2(0, 1), ivec2(-2, 0), ivec2(1, 1), ivec2(0, -1));
    gathered = 0.25 * (textureGather(first, p) + textureGather(second, p, 2) + textureGatherOffset(first, p, ivec2(1, -1), 1)
        + textureGatherOffsets(second, p, offsets));
}
