/// White where a picture reaches a level, and black below it.
/// @group math

#include <curves.glsl>

/// The picture to cut.
/// @type gray
uniform sampler2D source;
/// The value at which black turns to white.
/// @range 0 1
uniform float level = 0.5;
/// The range of values, around the level, over which it does so.
/// @range 0 1
uniform float softness = 0.0;
in vec2 uv;
/// The result.
/// @type gray
out float mask;

void main() {
    mask = soft_step(level, softness, texture(source, uv).r);
}
