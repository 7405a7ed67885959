// Easing curves and soft comparisons that are defined for any argument.

#ifndef TEXLOOM_CURVES
#define TEXLOOM_CURVES

// An S-curve from 0 to 1, level at both ends and beyond them.
float ease(float t) {
    t = clamp(t, 0.0, 1.0);
    return t * t * (3.0 - 2.0 * t);
}

// 0 below `level` and 1 from it on, eased over a band of the given width around it.
float soft_step(float level, float width, float x) {
    return width > 0.0 ? ease((x - level) / max(width, 1e-9) + 0.5) : step(level, x);
}

// How far `x` is on the way from `low` to `high`, which may be reversed or equal.
vec3 progress(float low, float high, vec3 x) {
    float span = high - low;
    return (x - low) / max(abs(span), 1e-9) * (span < 0.0 ? -1.0 : 1.0);
}

// The lesser of two values, with the crease rounded where they are closer than `width`.
float soft_min(float a, float b, float width) {
    float overlap = max(width - abs(a - b), 0.0);
    return min(a, b) - 0.25 * overlap * overlap / max(width, 1e-9);
}

// The greater of two values, with the crease rounded where they are closer than `width`.
float soft_max(float a, float b, float width) {
    return -soft_min(-a, -b, width);
}

// Schlick's bias: keeps 0 and 1, and takes 0.5 to `middle`.
vec3 biased(vec3 x, float middle) {
    x = clamp(x, 0.0, 1.0);
    return x * middle / max(x * middle + (1.0 - x) * (1.0 - middle), 1e-9);
}

// One period of a wave between 0 and 1 for each unit of `phase`, starting at 0.
// The profiles 0 to 3 are sine, triangle, saw and square.
float waveform(float phase, int profile) {
    // As in `cell_of`, jumps lie a hair off the round numbers.
    float jumping = fract(phase + 0.000027 + 0.000001 * abs(phase));
    if (profile == 0) return 0.5 - 0.5 * cos(radians(360.0) * fract(phase));
    if (profile == 1) return 1.0 - abs(2.0 * fract(phase) - 1.0);
    if (profile == 2) return jumping;
    return step(0.5, jumping);
}

#endif
