/// Values of which a compiler may assume that they leave a loop as they enter it: whole, or not zero. One in each band.

uniform int steps = 3;
uniform float opaque_zero = 0.0;
in vec2 uv;
out vec3 color;

struct Hit {
    int count;
    vec2 place;
};

float term(int x, int y) {
    return opaque_zero + 0.013 + 0.02 * uv.x * float(x + y);
}

float row(float sum, int y) {
    for (int x = 0; x < steps; x++) sum += term(x, y);
    return sum;
}

vec3 shade(float value) {
    return vec3(fract(value), smoothstep(0.0, 1.0, value), 0.5 + 0.25 * floor(value));
}

// Each band is shaded on its own: behind a branch, one band's fraction would do for all.
vec3 band(int index) {
    float sum = 0.0, least = 2.0, older = 1.0, oldest = 3.0;
    bool inside = true;
    int bits = 6;
    Hit hit = Hit(0, vec2(0.0));
    mat2 cells = mat2(0.0);
    float table[2] = float[](0.0, 1.0);
    switch (index) {
        case 0:
            for (int y = 0; y < steps; y++) for (int x = 0; x < steps; x++) sum += term(x, y);
            return shade(sum);
        case 1:
            for (int y = -2; y <= 2; y++) for (int x = -2; x <= 2; x++) least = min(least, 0.3 + term(x, y));
            return shade(least);
        case 2:
            for (int y = 0; y < steps; y++) sum = row(sum, y);
            return shade(sum);
        case 3:
            for (int x = 0; x < steps; x++) {
                oldest = older;
                older = least;
                least = min(least, 0.3 + term(x, 9));
            }
            return shade(oldest);
        case 4:
            for (int y = 0; y < steps; y++) for (int x = 0; x < steps; x++) hit = Hit(hit.count + 1, hit.place + term(x, y));
            return shade(hit.place.y);
        case 5:
            for (int y = 0; y < steps; y++) for (int x = 0; x < steps; x++) cells += mat2(term(x, y));
            return shade(cells[1].y);
        case 6:
            for (int y = 0; y < steps; y++) for (int x = 0; x < steps; x++) table = float[](table[0] + term(x, y), table[0]);
            return shade(table[0]);
        case 7:
            for (int x = 0; x < 3; x++) least = uv.x < 0.4 + 0.1 * float(x) ? least : 0.0;
            return vec3(0.25 * least, uv);
        case 8:
            for (int x = 0; x < 3; x++) least *= float(uv.x < 0.6);
            return vec3(sign(least), uv);
        case 9:
            for (int x = 0; x < steps; x++) inside = uv.x > 0.1 * float(x) && inside;
            return vec3(inside, uv);
        case 10:
            for (int x = 0; x < 5; x++) bits = uv.x > 0.1 * float(x) ? bits : 0;
            return vec3(0.1 * float(bits), uv);
        case 11:
            sum = step(0.5, uv.x);
            for (int x = 0; x < 5; x++) sum = max(sum, 0.0);
            return vec3(0.7 + -0.5 * sum, uv);
        case 12:
            for (int x = 0; x < int(8.0 * uv.x); x++) bits += x;
            return vec3(0.02 * float(bits), uv);
        case 13:
            older = step(0.5, uv.x);
            for (int x = 0; x < 5; x++) {
                sum += sum * uv.y + 0.1 * least;
                least = older;
            }
            return vec3(0.7 + -0.5 * least, 0.1 * sum, 0.5);
        default:
            for (int y = 0; y < steps; y++) {
                older = 0.5 * fract(sum);
                for (int x = 0; x < steps; x++) sum += term(x, y);
            }
            return shade(older);
    }
}

void main() {
    color = band(int(uv.y * 16.0));
}
