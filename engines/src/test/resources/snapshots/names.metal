#pragma clang diagnostic ignored "-Wmissing-prototypes"

#include <metal_stdlib>
#include <simd/simd.h>

using namespace metal;

struct array_2
{
    float fn;
    float2 register_2;
    float xPI_2;
};

struct Parameters
{
    float2 resolution;
    float time;
    float light;
    float roughness;
    float2 float2_2;
    int final_2;
    float webgl_gain;
    float xUV_2;
    float uniforms;
    float toString;
    float iMouse;
};

struct main0_out
{
    float4 target [[color(0)]];
};

struct main0_in
{
    float2 uv [[user(locn0)]];
};

static inline __attribute__((always_inline))
float names_saturate(thread const float& let, thread const int& final_2)
{
    float let_2 = let;
    for (int loop = 0; loop < final_2; loop++)
    {
        let_2 = (let_2 * 0.89999997615814208984375) + 0.00999999977648258209228515625;
    }
    return let_2;
}

static inline __attribute__((always_inline))
float names_vertex(thread const array_2& self, thread const int& final_2, thread float& out_kernel)
{
    out_kernel = self.xPI_2 * self.register_2.x;
    float param = self.fn;
    int param_1 = final_2;
    float param_2 = self.register_2.y;
    int param_3 = final_2;
    return names_saturate(param, param_1) + names_saturate(param_2, param_3);
}

static inline __attribute__((always_inline))
float3 names(thread const float2& uv, constant Parameters& parameters)
{
    float names_light = parameters.light;
    float names_roughness = parameters.roughness;
    float2 names_float2 = parameters.float2_2;
    int names_final = parameters.final_2;
    float names_webgl_gain = parameters.webgl_gain;
    float names_UV = parameters.xUV_2;
    float names_uniforms = parameters.uniforms;
    float names_toString = parameters.toString;
    float names_iMouse = parameters.iMouse;
    float lerp = uv.x * names_light;
    float frac = uv.y * names_roughness;
    float mul = lerp + frac;
    float select_2 = mul * mul;
    float f32 = select_2 + lerp;
    float xTIME_2 = f32 * names_UV;
    float xEPSILON_2 = xTIME_2 * xTIME_2;
    float E = xEPSILON_2 + xTIME_2;
    float device_2 = E * E;
    float var = device_2 + E;
    array_2 param = array_2{ var, names_float2 + uv, frac };
    int param_1 = names_final;
    float param_2;
    float _173 = names_vertex(param, param_1, param_2);
    float constant_2 = param_2;
    float iTime = _173;
    float parameters_2 = iTime * iTime;
    float _textureProj = parameters_2 + iTime;
    float fragment_2 = mix(lerp, frac, fract(select_2));
    float half3_2 = fragment_2 * names_webgl_gain;
    float instance = half3_2 + fragment_2;
    return float3(((_textureProj * _textureProj) * 0.00999999977648258209228515625) + names_uniforms, constant_2 + (names_toString * f32), (instance * instance) + names_iMouse);
}

fragment main0_out main0(main0_in in [[stage_in]], constant Parameters& parameters [[buffer(0)]])
{
    main0_out out = {};
    float2 param = in.uv;
    out.target = float4(names(param, parameters), 1.0);
    return out;
}

