/// A chequerboard, black at the bottom left.
/// @group pattern
/// @tileable

#include <space.glsl>

/// How many squares span the picture, rounded to an even number so that it tiles.
/// @range 2 512
uniform float scale = 8.0;
in vec2 uv;
/// Black and white by turns.
/// @type gray
out float mask;

void main() {
    vec2 cell = cell_of(uv * whole_repeats(scale, 2.0));
    mask = mod(cell.x + cell.y, 2.0);
}
