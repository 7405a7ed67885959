/// Names that are free in GLSL and taken in some other language or engine.

struct array { float fn; vec2 register; float PI; };

uniform float light = 0.25;
uniform float roughness = 0.5;
uniform vec2 float2 = vec2(0.125, 0.25);
uniform int final = 2;
uniform float webgl_gain = 0.75;
uniform float UV = 0.5;
uniform float uniforms = 0.1;
uniform float _toString_ = 0.2;
uniform float iMouse_ = 0.05;
in vec2 uv;
out vec3 target;

float saturate(float let) {
    for (int loop = 0; loop < final; loop++) let = let * 0.9 + 0.01;
    return let;
}

float vertex(array self, out float kernel) {
    kernel = self.PI * self.register.x;
    return saturate(self.fn) + saturate(self.register.y);
}

void main() {
    float lerp = uv.x * light, frac = uv.y * roughness, mul = lerp + frac, select = mul * mul, f32 = select + lerp;
    float TIME = f32 * UV, EPSILON = TIME * TIME, E = EPSILON + TIME, device = E * E, var = device + E, constant;
    float iTime = vertex(array(var, float2 + uv, frac), constant), parameters = iTime * iTime, textureProj = parameters + iTime;
    float fragment = mix(lerp, frac, fract(select)), half3 = fragment * webgl_gain, instance = half3 + fragment;
    target = vec3(textureProj * textureProj * 0.01 + uniforms, constant + _toString_ * f32, instance * instance + iMouse_);
}
