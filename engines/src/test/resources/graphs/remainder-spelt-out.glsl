#define REMAINDER(a, b) (sign(a) * (abs(a) % abs(b)))
#include "remainder.glsl"
