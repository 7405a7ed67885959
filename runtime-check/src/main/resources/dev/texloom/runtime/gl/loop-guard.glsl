
#undef main

layout(std430) buffer texloom_Alarm { int texloom_cut_short; };
// A uniform, so that the driver cannot unroll the loop below.
uniform float texloom_start = 2.0;

void main() {
    texloom_main();
    int texloom_laps = 0;
    for (float texloom_left = texloom_start; texloom_left >= 1.0; texloom_left *= 0.5) {
        texloom_laps++;
    }
    if (texloom_laps != 2) {
        texloom_cut_short = 1;
    }
}
