#pragma clang diagnostic ignored "-Wmissing-prototypes"
#pragma clang diagnostic ignored "-Wmissing-braces"

#include <metal_stdlib>
#include <simd/simd.h>

using namespace metal;

template<typename T, size_t Num>
struct spvUnsafeArray
{
    T elements[Num ? Num : 1];
    
    thread T& operator [] (size_t pos) thread
    {
        return elements[pos];
    }
    constexpr const thread T& operator [] (size_t pos) const thread
    {
        return elements[pos];
    }
    
    device T& operator [] (size_t pos) device
    {
        return elements[pos];
    }
    constexpr const device T& operator [] (size_t pos) const device
    {
        return elements[pos];
    }
    
    constexpr const constant T& operator [] (size_t pos) const constant
    {
        return elements[pos];
    }
    
    threadgroup T& operator [] (size_t pos) threadgroup
    {
        return elements[pos];
    }
    constexpr const threadgroup T& operator [] (size_t pos) const threadgroup
    {
        return elements[pos];
    }
};

struct Lamp
{
    float3 tint;
    spvUnsafeArray<float, 2> power;
    short on;
};

struct Parameters
{
    float2 resolution;
    float time;
    float gain;
    packed_float3 tint;
    int mode;
    uint inverted;
    uint key;
    int2 shift;
    uint3 mask;
    uint2 counts;
    float2x4 turn;
    float3x3 basis;
    float4x4 frame;
    float3x4 wide;
    float4 weights[3];
    float3 stops[2];
    float4 grid_0[2];
    float4 grid_1[2];
    float3 lamps_0_tint;
    float4 lamps_0_power[2];
    uint lamps_0_on;
    float3 lamps_1_tint;
    float4 lamps_1_power[2];
    uint lamps_1_on;
    float unread;
};

struct main0_out
{
    float4 color [[color(0)]];
};

struct main0_in
{
    float2 uv [[user(locn0)]];
};

static inline __attribute__((always_inline))
float3 parameters_band(thread const int& index, thread const int& k, thread const bool& inverted, thread const float3& tint, thread const float& gain, thread const int& mode, thread const uint& key, thread const int2& shift, thread const uint2& counts, thread const float3x3& basis, thread const float2& uv, thread const bool3& mask, thread const float2x2& turn, thread const float3x2& wide, thread const float4x4& frame, thread const spvUnsafeArray<float3, 2>& stops, thread const spvUnsafeArray<float, 3>& weights, thread const spvUnsafeArray<spvUnsafeArray<float, 2>, 2>& grid, thread const spvUnsafeArray<Lamp, 2>& lamps)
{
    float3 result;
    if (index == 0)
    {
        float3 _78;
        if (inverted)
        {
            _78 = float3(1.0) - tint;
        }
        else
        {
            _78 = tint * gain;
        }
        result = _78;
    }
    else
    {
        if (index == 1)
        {
            result = float3(gain, float(mode) / 4.0, float(key >> uint(28)) / 16.0);
        }
        else
        {
            if (index == 2)
            {
                result = float3(float2(shift + int2(4)), float(counts[k & 1])) / float3(12.0);
            }
            else
            {
                if (index == 3)
                {
                    result = select(float3(0.25), basis * float3(uv.x, 0.25, 0.125), mask);
                }
                else
                {
                    if (index == 4)
                    {
                        result = float3(turn * float2(uv.x, 0.5), (wide * float3(uv.x, 0.25, 0.5))[k & 1]);
                    }
                    else
                    {
                        if (index == 5)
                        {
                            result = frame[k & 3].xyw;
                        }
                        else
                        {
                            if (index == 6)
                            {
                                spvUnsafeArray<float, 2> t1 = grid[(k >> 1) & 1];
                                result = (stops[k & 1] * weights[k - (3 * (k / 3))]) + float3(0.300000011920928955078125 * t1[k & 1]);
                            }
                            else
                            {
                                float t2;
                                if (bool(lamps[k & 1].on))
                                {
                                    t2 = 1.0;
                                }
                                else
                                {
                                    spvUnsafeArray<float, 2> t3 = lamps[k & 1].power;
                                    t2 = t3[(k >> 1) & 1];
                                }
                                result = lamps[k & 1].tint * t2;
                            }
                        }
                    }
                }
            }
        }
    }
    return result;
}

static inline __attribute__((always_inline))
float3 parameters_2(thread const float2& uv, constant Parameters& parameters)
{
    spvUnsafeArray<float, 2> _263 = spvUnsafeArray<float, 2>({ parameters.grid_0[0].x, parameters.grid_0[1].x });
    spvUnsafeArray<float, 2> _266 = spvUnsafeArray<float, 2>({ parameters.grid_1[0].x, parameters.grid_1[1].x });
    spvUnsafeArray<spvUnsafeArray<float, 2>, 2> _267 = spvUnsafeArray<spvUnsafeArray<float, 2>, 2>({ _263, _266 });
    spvUnsafeArray<spvUnsafeArray<float, 2>, 2> grid_whole = _267;
    spvUnsafeArray<float, 2> _285 = spvUnsafeArray<float, 2>({ parameters.lamps_0_power[0].x, parameters.lamps_0_power[1].x });
    Lamp lamps_0_whole = Lamp{ parameters.lamps_0_tint, _285, short(parameters.lamps_0_on != 0u) };
    spvUnsafeArray<float, 2> _301 = spvUnsafeArray<float, 2>({ parameters.lamps_1_power[0].x, parameters.lamps_1_power[1].x });
    Lamp lamps_1_whole = Lamp{ parameters.lamps_1_tint, _301, short(parameters.lamps_1_on != 0u) };
    spvUnsafeArray<Lamp, 2> _306 = spvUnsafeArray<Lamp, 2>({ lamps_0_whole, lamps_1_whole });
    spvUnsafeArray<Lamp, 2> lamps_whole = _306;
    float parameters_gain_2 = parameters.gain;
    float3 parameters_tint_2 = float3(parameters.tint);
    int parameters_mode_2 = parameters.mode;
    bool parameters_inverted_2 = parameters.inverted != 0u;
    uint parameters_key_2 = parameters.key;
    int2 parameters_shift_2 = parameters.shift;
    bool3 parameters_mask_2 = parameters.mask != uint3(0u);
    uint2 parameters_counts_2 = parameters.counts;
    float2x2 parameters_turn_2 = float2x2(parameters.turn[0].xy, parameters.turn[1].xy);
    float3x3 parameters_basis_2 = parameters.basis;
    float4x4 parameters_frame_2 = parameters.frame;
    float3x2 parameters_wide_2 = float3x2(parameters.wide[0].xy, parameters.wide[1].xy, parameters.wide[2].xy);
    spvUnsafeArray<float, 3> parameters_weights_2;
    parameters_weights_2[0] = parameters.weights[0].x;
    parameters_weights_2[1] = parameters.weights[1].x;
    parameters_weights_2[2] = parameters.weights[2].x;
    spvUnsafeArray<float3, 2> parameters_stops_2;
    parameters_stops_2[0] = parameters.stops[0];
    parameters_stops_2[1] = parameters.stops[1];
    grid_whole = grid_whole;
    lamps_whole = lamps_whole;
    int param = int(uv.y * 8.0);
    int param_1 = int(uv.x * 16.0);
    bool param_2 = parameters_inverted_2;
    float3 param_3 = parameters_tint_2;
    float param_4 = parameters_gain_2;
    int param_5 = parameters_mode_2;
    uint param_6 = parameters_key_2;
    int2 param_7 = parameters_shift_2;
    uint2 param_8 = parameters_counts_2;
    float3x3 param_9 = parameters_basis_2;
    float2 param_10 = uv;
    bool3 param_11 = parameters_mask_2;
    float2x2 param_12 = parameters_turn_2;
    float3x2 param_13 = parameters_wide_2;
    float4x4 param_14 = parameters_frame_2;
    spvUnsafeArray<float3, 2> param_15 = parameters_stops_2;
    spvUnsafeArray<float, 3> param_16 = parameters_weights_2;
    spvUnsafeArray<spvUnsafeArray<float, 2>, 2> param_17 = grid_whole;
    spvUnsafeArray<Lamp, 2> param_18 = lamps_whole;
    return parameters_band(param, param_1, param_2, param_3, param_4, param_5, param_6, param_7, param_8, param_9, param_10, param_11, param_12, param_13, param_14, param_15, param_16, param_17, param_18);
}

fragment main0_out main0(main0_in in [[stage_in]], constant Parameters& parameters [[buffer(0)]])
{
    main0_out out = {};
    float2 param = in.uv;
    out.color = float4(parameters_2(param, parameters), 1.0);
    return out;
}

