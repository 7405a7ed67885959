uniform vec2 texloomDisplacement;
out vec2 texloomUv;
out vec3 texloomPosition;
out vec3 texloomNormal;

// Hands the mesh's data on, and returns how far the vertex moves along its normal.
float texloomVertex() {
    texloomUv = uv;
    texloomPosition = position;
    texloomNormal = normal;
    return texloomHeight(uv, position, normal, texloom_time) * texloomDisplacement.x + texloomDisplacement.y;
}
