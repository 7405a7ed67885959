// Shadertoy's short style: parameters as variables, work in loop heads, and an early return.
#define R iResolution.xy
#define T(a) mat2(cos(a + vec4(0, 11, 33, 0)))
void mainImage(out vec4 O, vec2 U) {
    O = vec4(0);
    U = (U + U - R) / R.y;
    if (dot(U, U) > 1.5) { O.b++; return; }
    for (float i = 0., d; i++ < 6.; O += .02 / (d + .2) * (1. + cos(i + vec4(0, 2, 4, 0))))
        U *= T(.3 + iTime), U = abs(U) - .2, d = length(U.x > U.y ? U : U.yx * .5);
    O = sqrt(O);
}
