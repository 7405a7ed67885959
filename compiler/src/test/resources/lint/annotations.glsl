/// A node.
/// @author nobody
/// @group test

/// @range 0 0.1
uniform float edge = 0.1;
/// @range 1 2
uniform vec2 unset; //~ out-of-range
/// @options a b
uniform int mode = 2; //~ out-of-range
// lint: allow unused-parameter, unknown-annotation -- kept for older graphs
/// @slider
uniform float silenced;
uniform float trailing; // lint: allow unused-parameter
// lint: allow unused-input
uniform float other; //~ unused-parameter
out float value;

/// @param x anything
float same(float x) { return x; }

void main() { value = same(edge) + unset.x + float(mode); }
