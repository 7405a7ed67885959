uniform int count = 7;
in vec2 uv;
out float value;

float hash(vec2 p) {
    float c = 43758.5453;
    float s = sin(dot(p, vec2(12.9, 78.2)));
    return fract(s * c); //~ sine-hash
}

void main() {
    value = hash(uv) + fract(sin(uv.x) * 4.0) + fract(uv.x * 1000.0 + sin(uv.y));
    value += vec2(count % 3, count / 3).y + 8 / 2 + float(count - count / 2);
    value += count / 2; //~ integer-division
    value += vec3(1 / 4).x; //~ integer-division
}
