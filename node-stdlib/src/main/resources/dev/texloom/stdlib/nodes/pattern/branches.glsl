/// A tree grown by a bracketed L-system: X becomes F[+X][-X], or F[+X][X][-X] with three forks.
/// @group pattern

#include <hash.glsl>
#include <shapes.glsl>

/// How many times the rule is applied.
/// @range 1 7
uniform int generations = 6;
/// How many branches grow from the end of each.
/// @range 2 3
uniform int forks = 2;
/// The turn that + and - stand for, in degrees.
/// @range 0 90
uniform float spread = 28.0;
/// The length of the trunk.
/// @range 0.05 0.5
uniform float size = 0.26;
/// The length of a branch beside its parent's.
/// @range 0.3 0.9
uniform float ratio = 0.74;
/// The width of the trunk at its foot.
/// @range 0.002 0.1
uniform float width = 0.04;
/// How much turns and lengths vary.
/// @range 0 1
uniform float jitter = 0.4;
/// Where the trunk stands.
/// @range 0 1
uniform vec2 start = vec2(0.5, 0.04);
/// Picks another random pattern.
/// @range 0 9999
uniform int seed = 0;
uniform vec2 resolution;
in vec2 uv;
/// White on the tree and black around it.
/// @type gray
out float mask;
/// A rounded ridge along each branch, lower on the thinner ones.
/// @type gray
out float height;

const float TAPER = 0.68;

struct Branch {
    vec2 foot;
    float angle;
    float size;
    float width;
    int generation;
    uint hash;
};

Branch fork(Branch parent, vec2 tip, int index) {
    uint hash = hash_next(parent.hash, index);
    vec2 random = jitter * hash_to_vec2(hash);
    float side = 2.0 * float(index) / float(forks - 1) - 1.0;
    return Branch(
        tip, parent.angle + spread * (side + 2.0 * random.x - jitter), parent.size * ratio * (1.0 - 0.5 * random.y),
        parent.width * TAPER, parent.generation + 1, hash);
}

void main() {
    float pixel = pixel_width(resolution);
    // The brackets are a stack, on which at most two siblings wait in each generation.
    Branch trunk = Branch(start, 90.0, size, width, 1, hash_next(0u, seed));
    Branch waiting[14];
    waiting[0] = trunk;
    int count = 1;
    float field = 1.0;
    height = 0.0;
    while (count > 0) {
        count--;
        Branch branch = waiting[count];
        vec2 tip = branch.foot + branch.size * heading(branch.angle);
        float along = along_segment(uv, branch.foot, tip);
        float radius = 0.5 * branch.width * mix(1.0, TAPER, along);
        float gap = distance(uv, mix(branch.foot, tip, along)) - radius;
        field = min(field, gap);
        height = max(height, bevelled(gap, radius) * sqrt(2.0 * radius / width));

        // All that grows from the tip stays within a geometric series of lengths, so most of it can be skipped.
        int left = min(generations, 7) - branch.generation;
        float crown = branch.size * ratio * (1.0 - pow(ratio, float(left))) / (1.0 - ratio);
        if (left > 0 && distance(uv, tip) < crown + branch.width + pixel) {
            for (int i = 0; i < min(forks, 3); i++) {
                waiting[count] = fork(branch, tip, i);
                count++;
            }
        }
    }
    mask = coverage(field, pixel);
}
