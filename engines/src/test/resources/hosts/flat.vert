// The host defines AT as a location, or as nothing for a fragment shader that goes by names.
AT(0) out vec2 uv;
AT(1) out vec3 v_position;
AT(2) out vec3 v_normal;

void main() {
    uv = 2.0 * vec2(gl_VertexID & 1, gl_VertexID >> 1);
    v_position = vec3(uv, 0.0);
    v_normal = vec3(0.0, 0.0, 1.0);
    gl_Position = vec4(2.0 * uv - 1.0, 0.0, 1.0);
}
