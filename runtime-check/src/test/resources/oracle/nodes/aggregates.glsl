#version 430
// Nested arrays and structs, initializer lists, and writes deep inside them.
struct Stop { float at; vec3 tint; };
struct Ramp { Stop stops[2]; mat2 turn; bool flipped; };
uniform Ramp ramp = Ramp(Stop[](Stop(0.25, vec3(1, 0, 0)), Stop(0.75, vec3(0, 0.5, 1))), mat2(0.5), true);
uniform vec2 corners[] = {{0.0, 0.25}, vec2(0.5), {1, 0}};
const int grid[][3] = {{1, 2, 3}, {4, 5, 6}};
in vec2 uv;
layout(location = 0) out vec4 color;
layout(location = 1) out vec4 tests;
Stop[2] swapped(Stop pair[2]) { return Stop[2](pair[1], pair[0]); }
void brighten(inout Stop stop) { stop.tint.gb += stop.at * 0.25; }
void main() {
    int column = int(uv.x * 2.99), row = int(uv.y * 1.99);
    Ramp own = ramp;
    own.stops = own.flipped && row == 0 ? swapped(own.stops) : own.stops;
    own.stops[row].tint[column] = uv.y;
    brighten(own.stops[1 - row]);
    struct Local { vec2 p; } local = Local(own.turn * corners[column]);
    color = vec4(own.stops[0].tint + own.stops[1].tint * local.p.y, float(grid[row][column]) / 8.0);
    float[3] table[2];
    for (int i = 0; i < table.length(); i++) for (int j = 0; j < table[0].length(); j++) table[i][j] = i + j * 0.25;
    float first[20], second[20];
    for (int i = 0; i < 20; i++) second[i] = first[i] = float(i);
    second[int(uv.x * 19.9)] = 7.0;
    tests = vec4(table[row][column] * 0.5, first == second, first != second, own.stops[0] == ramp.stops[0]);
}
