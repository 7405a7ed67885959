// Covers a strip of the picture with one triangle. FlatSurface adds the version and, at the two
// marks below, an output for each input of the fragment shader.

#if __VERSION__ < 130
#define texloom_IN attribute
#define texloom_OUT varying
#else
#define texloom_IN in
#define texloom_OUT out
#endif
#define texloom_CLEAR(array, type) for (int texloom_i = 0; texloom_i < array.length(); texloom_i++) array[texloom_i] = type(0);

texloom_IN vec2 texloom_corner;
// The strip's bottom and its height, as shares of the picture's height.
uniform vec2 texloom_strip;
// declarations

void main() {
    vec4 texloom_position = vec4(texloom_corner.x, texloom_strip.x + texloom_corner.y * texloom_strip.y, 0.0, 0.0);
    vec4 texloom_normal = vec4(0.0, 0.0, 1.0, 0.0);
    // assignments
    gl_Position = vec4(texloom_corner * 2.0 - 1.0, 0.0, 1.0);
}
