shader_type spatial;
render_mode diffuse_burley, specular_schlick_ggx;

uniform float light_2 = 0.25;
uniform float roughness = 0.5;
uniform vec2 float2 = vec2(0.125, 0.25);
uniform int final = 2;
uniform float xwebgl_gain_2 = 0.75;
uniform float xUV_2 = 0.5;
uniform float uniforms = 0.1;
uniform float _toString_ = 0.2;
uniform float iMouse_ = 0.05;

float names_saturate(float let, int final_2) {
    float let_2 = let;
    for (int loop = 0; loop < final_2; loop++) {
        let_2 = let_2 * 0.9 + 0.01;
    }
    return let_2;
}

float names_vertex(float self_fn, vec2 self_register, float self_PI, int final_2, out float out_kernel) {
    out_kernel = self_PI * self_register.x;
    return names_saturate(self_fn, final_2) + names_saturate(self_register.y, final_2);
}

vec3 names(vec2 uv) {
    float names_light = light_2;
    float names_roughness = roughness;
    vec2 names_float2 = float2;
    int names_final = final;
    float names_webgl_gain = xwebgl_gain_2;
    float names_UV = xUV_2;
    float names_uniforms = uniforms;
    float names_toString = _toString_;
    float names_iMouse = iMouse_;
    float lerp = uv.x * names_light;
    float frac = uv.y * names_roughness;
    float mul = lerp + frac;
    float select = mul * mul;
    float f32 = select + lerp;
    float xTIME_2 = f32 * names_UV;
    float xEPSILON_2 = xTIME_2 * xTIME_2;
    float xE_2 = xEPSILON_2 + xTIME_2;
    float device = xE_2 * xE_2;
    float var = device + xE_2;
    float constant;
    float iTime = names_vertex(var, names_float2 + uv, frac, names_final, constant);
    float parameters = iTime * iTime;
    float textureProj_2 = parameters + iTime;
    float fragment_2 = mix(lerp, frac, fract(select));
    float half3 = fragment_2 * names_webgl_gain;
    float instance_2 = half3 + fragment_2;
    return vec3(textureProj_2 * textureProj_2 * 0.01 + names_uniforms, constant + names_toString * f32, instance_2 * instance_2 + names_iMouse);
}

void fragment() {
    vec2 uv = vec2(UV.x, 1.0 - UV.y);
    vec3 srgb = max(names(uv), 0.0);

    ALBEDO = mix(pow((srgb + 0.055) / 1.055, vec3(2.4)), srgb / 12.92, lessThanEqual(srgb, vec3(0.04045)));
}
