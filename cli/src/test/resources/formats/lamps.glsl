/// Has every kind of binding: a struct, an array, a matrix, the time and surface data.

struct Lamp { vec3 tint; float power; };

uniform Lamp lamp = Lamp(vec3(0.8, 0.6, 0.1), 0.5);
uniform float weights[2] = float[](0.7, 0.1);
uniform mat2 turn = mat2(1.0);
uniform float time;
in vec2 uv;
in vec3 position;
out vec3 color;

void main() {
    color = lamp.tint * lamp.power * weights[int(uv.x > 0.5)] + vec3(turn * position.xy, time);
}
