// Signed distances to shapes about the origin, negative inside, and the masks made from them.

#ifndef TEXLOOM_SHAPES
#define TEXLOOM_SHAPES

#include <curves.glsl>
#include <space.glsl>

// The distance to a box that reaches `extent` each way, with corners of radius `rounding`.
float box_field(vec2 p, vec2 extent, float rounding) {
    rounding = min(rounding, min(extent.x, extent.y));
    vec2 beyond = abs(p) - extent + rounding;
    return length(max(beyond, 0.0)) + min(max(beyond.x, beyond.y), 0.0) - rounding;
}

// How far along the segment from `start` to `end` the nearest place to `p` lies, from 0 to 1.
float along_segment(vec2 p, vec2 start, vec2 end) {
    vec2 run = end - start;
    return clamp(dot(p - start, run) / max(dot(run, run), 1e-12), 0.0, 1.0);
}

// The distance to a segment.
float segment_field(vec2 p, vec2 start, vec2 end) {
    return distance(p, mix(start, end, along_segment(p, start, end)));
}

// The distance to a star with one point straight up, tips at radius `outer` and notches at `inner`.
float star_field(vec2 p, int points, float outer, float inner) {
    // By symmetry one edge is enough: fold the plane into the wedge between a tip and a notch.
    float wedge = 180.0 / float(max(points, 2));
    p = length(p) * heading(abs(mod(angle_of(p.yx) + wedge, 2.0 * wedge) - wedge));
    vec2 tip = vec2(outer, 0.0);
    vec2 notch = inner * heading(wedge);
    vec2 edge = notch - tip;
    bool inside = edge.x * p.y > edge.y * (p.x - tip.x);
    return segment_field(p, tip, notch) * (inside ? -1.0 : 1.0);
}

// The width of a pixel in a picture of the given size.
float pixel_width(vec2 size) {
    return 1.0 / max(min(size.x, size.y), 1.0);
}

// White where a distance is negative, with an edge of the given width.
float coverage(float field, float width) {
    return soft_step(0.0, width, -field);
}

// The height of a shape whose edge rises over `width` and levels off at 1.
float bevelled(float field, float width) {
    float rest = 1.0 - clamp(-field / max(width, 1e-6), 0.0, 1.0);
    return 1.0 - rest * rest;
}

// A slope across a tile, in the direction that `random` picks: 0.5 at the centre, and within 0 to 1 all over it.
float tile_slope(vec2 local, float random) {
    return 0.5 + sqrt(0.5) * dot(local - 0.5, heading(360.0 * random));
}

#endif
