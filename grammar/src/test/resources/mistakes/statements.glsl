void main() {
    color = vec4(1)
    float a = 1.0
    if (a > 0.0) a = 2.0
    else a = 3.0
}
// ----
void main() {
    color = vec4(sin(a), 1.0;
    color = vec4(1.0));
    color = vec4(1.0 2.0);
    a[1 = 2;
    a = b + ;
    a = b ? c;
}
// ----
void main() {
    for (int i = 0, i < 3, i++) { a += 1; }
    for (int i = 0; i < 3 i++) a += 1;
    if a > b { c = 1; } else { c = 2; }
    if (a > b { c = 1; } else { c = 2; }
    if (a); { c = 1; } else { c = 2; }
    do { a++; } until (a);
    retrun 1.0;
    fro (int i = 0; i < 3; i++) { a++; }
}
// ----
void main() {
    float in = 1.0;
    a = (float) b;
    a = b ** 2.0;
    if (a and b) return;
    a = b − c;
    float é = 1.0;
    print("a");
}
// ----
void main() {
    a = 09 + 2x + 4294967296 + 1.0lf + 2pi;
    a = 2.0(b + c) + b.normalize() + f(a,) + b[];
    case 1: break;
    float inner() { return 1.0; }
}
// ----
void main() {
    if (a) {
        b = 1;
    c = 2;
}

void other() {}
// ----
void main() {
    if (a)
        b = 1;
    }
}
// ----
#define SCALE 2.0;
void main() {
    color = vec4(SCALE * a);
}
