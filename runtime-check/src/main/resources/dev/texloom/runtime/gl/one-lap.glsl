
// A uniform, so that the driver cannot unroll the loop below.
uniform float texloom_laps = 1.0;

void main() {
    float texloom_left = texloom_laps;
    do {
        texloom_main();
        texloom_left *= 0.5;
    } while (texloom_left >= 1.0);
}
