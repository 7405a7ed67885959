// A coordinate that is meant for a texel's centre misses it by a rounding error. A driver that filters
// in full floats then mixes in enough of the neighbours to change the last bits of a 16-bit picture.
vec4 texloom_texture(sampler2D texloom_image, vec2 texloom_at) {
    vec2 texloom_size = vec2(textureSize(texloom_image, 0));
    vec2 texloom_place = texloom_at * texloom_size;
    vec2 texloom_miss = abs(fract(texloom_place) - 0.5);
    bool texloom_centred = all(lessThan(texloom_miss, texloom_size * exp2(-21.0))) && floor(texloom_at) == vec2(0.0);
    vec4 texloom_filtered = texture(texloom_image, texloom_at);
    return texloom_centred ? texelFetch(texloom_image, ivec2(texloom_place), 0) : texloom_filtered;
}
#define texture texloom_texture
