#include <metal_stdlib>
#include <simd/simd.h>

using namespace metal;

struct Parameters
{
    float2 resolution;
    float time;
};

struct main0_out
{
    float4 height [[color(0)]];
    float4 emission [[color(1)]];
    float4 albedo [[color(2)]];
    float4 normal [[color(3)]];
    float4 roughness [[color(4)]];
    float4 metallic [[color(5)]];
    float4 occlusion [[color(6)]];
    float4 mask [[color(7)]];
};

struct main0_in
{
    float2 uv [[user(locn0)]];
};

fragment main0_out main0(main0_in in [[stage_in]])
{
    main0_out out = {};
    float height_2 = (0.100000001490116119384765625 + (0.300000011920928955078125 * step(0.5, in.uv.x))) + (0.60000002384185791015625 * step(0.5, in.uv.y));
    float ripple = 0.5 + (0.5 * sin((9.0 * in.uv.x) + ((5.0 * in.uv.y) * in.uv.y)));
    float3 emission_2 = float3(0.5 * in.uv.y, 0.0, 0.300000011920928955078125 * ripple);
    float3 albedo_2 = float3(0.89999997615814208984375 * in.uv.x, ripple, 0.60000002384185791015625);
    float3 normal_2 = float3(0.5) + (fast::normalize(float3(in.uv.x - 0.5, ripple - 0.5, 1.0)) * 0.5);
    float roughness_2 = 0.4000000059604644775390625 + (0.5 * in.uv.y);
    float metallic_2 = ripple * in.uv.x;
    float occlusion_2 = 1.0 - ((0.800000011920928955078125 * in.uv.x) * in.uv.y);
    float mask_2 = in.uv.x;
    out.height = float4(height_2, height_2, height_2, 1.0);
    out.emission = float4(emission_2, 1.0);
    out.albedo = float4(albedo_2, 1.0);
    out.normal = float4(normal_2, 1.0);
    out.roughness = float4(roughness_2, roughness_2, roughness_2, 1.0);
    out.metallic = float4(metallic_2, metallic_2, metallic_2, 1.0);
    out.occlusion = float4(occlusion_2, occlusion_2, occlusion_2, 1.0);
    out.mask = float4(mask_2, mask_2, mask_2, 1.0);
    return out;
}

