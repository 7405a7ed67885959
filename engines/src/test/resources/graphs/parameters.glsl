/// A parameter of every kind of type, each of which shows in a band.

struct Lamp { vec3 tint; float power[2]; bool on; };

/// @range -1 2
uniform float gain = 0.3;
uniform vec3 tint = vec3(0.2, 0.4, 0.6);
/// @options low middle high
uniform int mode = 1;
uniform bool inverted = true;
uniform uint key = 3999999744u;
uniform ivec2 shift = ivec2(-3, 5);
uniform bvec3 mask = bvec3(true, false, true);
uniform uvec2 counts = uvec2(2, 7);
uniform mat2 turn = mat2(0.1, 0.2, 0.3, 0.4);
uniform mat3 basis = mat3(0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9);
uniform mat4 frame = mat4(0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.8, 0.7, 0.6, 0.5, 0.4, 0.3, 0.2);
uniform mat3x2 wide = mat3x2(0.9, 0.7, 0.5, 0.3, 0.1, 0.0);
uniform float weights[3] = float[](0.7, 0.1, 0.4);
uniform vec3 stops[2] = vec3[](vec3(0.9, 0.1, 0.3), vec3(0.0, 0.5, 0.8));
uniform float grid[2][2] = float[2][2](float[](0.1, 0.3), float[](0.6, 0.9));
uniform Lamp lamps[2] = Lamp[](Lamp(vec3(0.8, 0.6, 0.1), float[](0.2, 0.9), true), Lamp(vec3(0.3), float[](0.5, 0.7), false));
uniform float unread = 1.5;
in vec2 uv;
out vec3 color;

vec3 band(int index, int k) {
    switch (index) {
        case 0: return inverted ? 1.0 - tint : tint * gain;
        case 1: return vec3(gain, float(mode) / 4.0, float(key >> 28) / 16.0);
        case 2: return vec3(vec2(shift + 4), counts[k & 1]) / 12.0;
        case 3: return mix(vec3(0.25), basis * vec3(uv.x, 0.25, 0.125), mask);
        case 4: return vec3(turn * vec2(uv.x, 0.5), (wide * vec3(uv.x, 0.25, 0.5))[k & 1]);
        case 5: return frame[k & 3].xyw;
        case 6: return stops[k & 1] * weights[k % 3] + 0.3 * grid[k >> 1 & 1][k & 1];
        default: return lamps[k & 1].tint * (lamps[k & 1].on ? 1.0 : lamps[k & 1].power[k >> 1 & 1]);
    }
}

void main() {
    color = band(int(uv.y * 8.0), int(uv.x * 16.0));
}
