#version 300 es
out vec2 uv;
out vec3 v_position;
out vec3 v_normal;

// Babylon.js gives a quad from -1 to 1 as `position`, and p5.js one from 0 to 1 as `aPosition`.
#if defined(BABYLON)
in vec2 position;
#define CORNER (0.5 + 0.5 * position)
#elif defined(P5)
in vec3 aPosition;
#define CORNER aPosition.xy
#else
#define CORNER (2.0 * vec2(gl_VertexID & 1, gl_VertexID >> 1))
#endif

void main() {
    uv = CORNER;
    v_position = vec3(uv, 0.0);
    v_normal = vec3(0.0, 0.0, 1.0);
    gl_Position = vec4(2.0 * uv - 1.0, 0.0, 1.0);
}
