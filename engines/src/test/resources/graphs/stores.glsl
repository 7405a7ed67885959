/// Arrays that both arms of a branch change, and that are then read at a fixed index and at a varying one.

uniform float nothing = 0.0;
in vec2 uv;
out vec3 of_structs;
out vec3 of_vectors;

struct Cell {
    int count;
    vec2 place;
    uint keys[2];
};

void main() {
    int column = int(uv.x * 3.0);
    float extra = 0.0;
    Cell cells[2] = Cell[2](Cell(column, uv, uint[2](23u, 5u)), Cell(23, vec2(0.75, uv.y), uint[2](uint(column), 5u)));
    cells[1].keys[1] = cells[int(nothing) & 1].keys[1] + 1u;
    vec2 places[3] = vec2[3](uv, vec2(0.75, uv.y), vec2(0.25));
    places[2].y = places[int(nothing) & 1].y;
    if (uv.x > 0.5) {
        cells[1].count = uv.y != 0.0 ? 24 : 23;
        places[2].x = uv.y != 0.0 ? 0.5 : 0.25;
        extra = uv.y;
    } else {
        cells[1].count = 22;
        places[2].x = 0.125;
    }
    of_structs = vec3(cells[1].place.x, 0.01 * float(cells[0].count) + 0.01 * float(cells[column & 1].keys[0]), extra);
    of_vectors = vec3(places[1].x, places[column].y, places[0].x);
}
