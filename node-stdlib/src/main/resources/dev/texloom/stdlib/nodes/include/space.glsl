// Angles and grids. Angles are in degrees, anticlockwise from the x axis.

#ifndef TEXLOOM_SPACE
#define TEXLOOM_SPACE

// The unit vector at an angle.
vec2 heading(float angle) {
    return vec2(cos(radians(angle)), sin(radians(angle)));
}

// The angle of a vector, from -180 to 180; 0 for the zero vector.
float angle_of(vec2 v) {
    return v == vec2(0.0) ? 0.0 : degrees(atan(v.y, v.x));
}

// A point turned about the origin.
vec2 turned(vec2 p, float angle) {
    vec2 axis = heading(angle);
    return vec2(axis.x * p.x - axis.y * p.y, axis.y * p.x + axis.x * p.y);
}

// The unit cell that holds a point. Borders lie a hair below the whole numbers, so that a pixel whose
// centre is on one falls to the same side however its coordinate was rounded.
vec2 cell_of(vec2 p) {
    return floor(p + 0.000027 + 0.000001 * abs(p));
}

// A point brought into the unit square. As in `cell_of`, the borders lie a hair below the whole numbers.
vec2 wrapped(vec2 p) {
    return max(p - floor(p + 0.0000023), 0.0);
}

// The nearest whole counts of cells, at least one each way. Halves round up, even when a bit short.
vec2 whole_cells(vec2 count) {
    return max(floor(count + 0.501), 1.0);
}

// The nearest count of cells that is a multiple of `repeat`.
float whole_repeats(float count, float repeat) {
    return repeat * whole_cells(vec2(count / repeat)).x;
}

// The triangle around a point, in the lattice whose odd rows are shifted by half a cell. Unlike the
// equilateral lattice, it repeats over any whole number of columns and any even number of rows.
// Returns the weights of the corners, which sum to one.
vec3 triangle_around(vec2 p, out vec2 corners[3]) {
    vec2 skewed = vec2(p.x + 0.5 * p.y, p.y);
    vec2 cell = floor(skewed);
    vec2 inside = skewed - cell;
    corners[0] = vec2(cell.x - 0.5 * cell.y, cell.y);
    corners[1] = corners[0] + (inside.x > inside.y ? vec2(1.0, 0.0) : vec2(-0.5, 1.0));
    corners[2] = corners[0] + vec2(0.5, 1.0);
    return vec3(1.0 - max(inside.x, inside.y), abs(inside.x - inside.y), min(inside.x, inside.y));
}

#endif
