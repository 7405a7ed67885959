/// What an engine's compiler refuses, or gets wrong, once it has folded or printed the constants. One kind in each band.

uniform sampler2D photo;
uniform float modus_gain = 0.75;
uniform float mo_gain = 0.25;
uniform float nothing = 0.0;
uniform int steps = 5;
in vec2 uv;
out vec3 color;

int share(int whole, int parts) {
    return uv.x > 2.0 ? whole / parts + whole % parts : whole;
}

float entry(float table[3], int index) {
    return uv.x > 2.0 ? table[index] : table[1];
}

vec2 flip(vec2 value) {
    return 1.0 - value;
}

vec3 march() {
    vec3 sum = vec3(0.1);
    for (int i = 0; i < steps; i++) {
        sum += 0.2 * texture(photo, uv + sum.xy).rgb;
        if (sum.z > 0.2 + 0.3 * uv.x) break;
    }
    return sum;
}

float masked() {
    float value = -0.5 * step(0.2, uv.x);
    if (uv.x > 0.6) {
        for (int i = 0; i < steps; i++) value += 0.1 * sin(value + uv.y);
    }
    return value;
}

vec3 band(int index, int column) {
    vec3 lanes = vec3(0.2);
    mat3 cells = mat3(0.3);
    float modus = uv.x * modus_gain, mo = uv.y * mo_gain;
    switch (index) {
        case 0: return vec3(max(nothing * uv.x, 1e-20) * 5e19, (uv.x + 1.0) * 1.2345678e-13 * 3e12, uv.x);
        case 1: return vec3(fract((nothing + float(column)) * 1.2345678e-9 * 1e12), uv);
        case 2: lanes[column] = 0.9; return lanes;
        case 3: for (int i = 0; i < steps; i++) cells[column][i % 3] += 0.1; return cells[1];
        case 4: return vec3(share(column, 0), share(2, column - column), 1.0) / 3.0;
        case 5: return vec3(entry(float[](0.1, uv.x, 0.3), 3), entry(float[](0.1, 0.7, uv.x), -1), 0.5);
        case 6: return march();
        case 7: return column == 0 ? vec3(1.0, flip(vec2(0.25, uv.x))) : vec3(0.5, 0.5 * -vec2(-0.25, -uv.x));
        case 8: return vec3(0.7 + masked(), uv);
        case 9: return vec3(fract(uv.x > 0.5 ? 0.25 : 1.0), max(fract(clamp(2.0 * uv.x, 0.25, 1.0)), 0.1), 0.5);
        default: return vec3(modus * modus + mo, mo * mo + modus, 0.5);
    }
}

void main() {
    color = band(int(uv.y * 16.0) % 11, int(uv.x * 3.0));
}
