#version 430
// GLSL's own inputs, derivatives, surface data and the uniforms that are not parameters.
uniform vec2 u_resolution;
uniform float u_time;
in vec3 normal;
noperspective in vec2 where;
in vec3 position;
flat in int material;
layout(location = 1) out vec4 surface;
layout(location = 0) out vec4 pixel;
float slope(float v) { return dFdx(v) * u_resolution.x + dFdy(v) * u_resolution.y + fwidth(v); }
void main() {
    pixel = gl_FragCoord / vec4(u_resolution, 1.0, 2.0) * (gl_FrontFacing ? 1.0 : 0.5);
    gl_FragDepth = 0.25;
    surface = vec4(normal * 0.25 + position * 0.5 + float(material), slope(where.x * 0.25 + where.y * 0.125) + sin(u_time) * 0.25);
    surface.x += interpolateAtCentroid(where).x * 0.25;
}
