/// Arrays and structs as values: nested, copied, swapped, passed and returned.

struct Stop { float at; vec3 tint; };
struct Ramp { Stop stops[3]; mat2x3 basis; bool reversed; };

const float GRID[2][3] = float[2][3](float[](0.1, 0.2, 0.3), float[](0.6, 0.5, 0.9));
const Stop ENDS[2] = Stop[](Stop(0.0, vec3(0.9, 0.1, 0.2)), Stop(1.0, vec3(0.2, 0.3, 0.8)));

in vec2 uv;
out vec3 color;

float[3] rotate(float values[3]) {
    return float[3](values[1], values[2], values[0]);
}

void darken(inout Ramp ramp, int index) {
    ramp.stops[index].tint *= 0.5;
    ramp.reversed = !ramp.reversed;
}

Ramp make(float x) {
    return Ramp(Stop[](ENDS[0], Stop(x, vec3(x, 0.7, 0.1)), ENDS[1]), mat2x3(0.1, 0.2, 0.3, x, 0.0, 0.5), x > 0.5);
}

vec3 band(int index, int column) {
    int k = column % 3;
    float row[3] = GRID[column & 1];
    float other[3] = float[](uv.x, 0.25, 0.75);
    Ramp ramp = make(uv.x);
    float many[40];
    vec2 cells[2][2] = vec2[2][2](vec2[](uv, uv.yx), vec2[](vec2(0.25), vec2(0.5, 1.0)));
    switch (index) {
        case 0: return vec3(GRID[column & 1][k], row[2 - k], ENDS[column & 1].tint.b);
        case 1:
            for (int i = 0; i < column % 5; i++) row = rotate(row);
            return vec3(row[0], row[1], row[k]);
        case 2:
            for (int i = 0; i < column % 4; i++) { float held[3] = row; row = other; other = held; other[k] *= 0.5; }
            return vec3(row[k], other[k], other[0]);
        case 3:
            darken(ramp, k);
            return ramp.reversed ? ramp.stops[1].tint : ramp.stops[k].tint;
        case 4:
            ramp.stops[k] = column > 30 ? ENDS[1] : ramp.stops[2 - k];
            return ramp.stops[0].tint * 0.5 + 0.5 * (ramp.basis * vec2(ramp.stops[1].at, 0.5));
        case 5:
            for (int i = 0; i < 40; i++) many[i] = i < 2 ? 0.1 : fract(many[i - 1] + many[i - 2] + 0.013);
            return vec3(many[column % 40]);
        case 6:
            cells[column & 1][column >> 1 & 1].y = 0.0;
            return vec3(cells[1][0], cells[column >> 2 & 1][1].y);
        default:
            if (column > 20) row = other;
            return vec3(row == other, ramp == make(0.0078125), row[uint(k)]);
    }
}

void main() {
    color = band(int(uv.y * 8.0), int(gl_FragCoord.x));
}
