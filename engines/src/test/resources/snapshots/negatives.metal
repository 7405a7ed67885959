#pragma clang diagnostic ignored "-Wmissing-prototypes"

#include <metal_stdlib>
#include <simd/simd.h>

using namespace metal;

// Implementation of the GLSL mod() function, which is slightly different than Metal fmod()
template<typename Tx, typename Ty>
inline Tx mod(Tx x, Ty y)
{
    return x - y * floor(x / y);
}

// Implementation of the GLSL sign() function for integer types
template<typename T, typename E = typename enable_if<is_integral<T>::value>::type>
inline T sign(T x)
{
    return select(select(select(x, T(0), x == T(0)), T(1), x > T(0)), T(-1), x < T(0));
}

struct Parameters
{
    float2 resolution;
    float time;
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
float3 negatives_band(thread const int& index, thread const float& x, thread const float2& uv)
{
    int n = int(floor(x * 3.0));
    float2 p = float2(x, uv.y + 0.5);
    float3 result;
    if (index == 0)
    {
        result = float3(mod(x, 1.5) / 1.5, (-mod(x, -2.5)) / 2.5, fract(x));
    }
    else
    {
        if (index == 1)
        {
            float3 t1 = float3(float((n / 5) + 3), float((n >> 2) + 3), float(((-7) / (n | 1)) + 7));
            result = t1 / float3(14.0);
        }
        else
        {
            if (index == 2)
            {
                float3 t2 = float3(rint(float(n) * 0.5), rint(float(n) * 0.5), trunc(x)) + float3(6.0);
                result = t2 / float3(12.0);
            }
            else
            {
                if (index == 3)
                {
                    float t3 = fast::clamp((x - 1.0) / (-3.0), 0.0, 1.0);
                    result = float3(t3 * (t3 * (3.0 - (2.0 * t3))), step(-1.0, x), fast::clamp(x, 0.25, 0.25));
                }
                else
                {
                    if (index == 4)
                    {
                        result = float3(abs(x) / 4.0, abs(x - 1.0) / 5.0, 0.5 + (0.100000001490116119384765625 * (sign(x) * 2.0)));
                    }
                    else
                    {
                        if (index == 5)
                        {
                            float t4 = 0.20000000298023223876953125 * x;
                            float t5 = (-1.0) * t4;
                            float t6 = 1.0 - (0.63999998569488525390625 * (1.0 - (t5 * t5)));
                            float _186;
                            if (t6 < 0.0)
                            {
                                _186 = 0.0;
                            }
                            else
                            {
                                _186 = (0.800000011920928955078125 * t4) - (((0.800000011920928955078125 * t5) + sqrt(t6)) * (-1.0));
                            }
                            float t7 = _186;
                            float3 t8 = float3(x - ((2.0 * (1.0 * x)) * 1.0), t7, ((2.0 * x) < 0.0) ? 1.0 : (-1.0)) * 0.100000001490116119384765625;
                            result = float3(0.5) + t8;
                        }
                        else
                        {
                            if (index == 6)
                            {
                                result = float3(0.5) + (float3(reflect(fast::normalize(p), float2(0.60000002384185791015625, 0.800000011920928955078125)).x, refract(fast::normalize(p), float2(0.0, -1.0), 1.2999999523162841796875)) * 0.20000000298023223876953125);
                            }
                            else
                            {
                                if (index == 7)
                                {
                                    float t9 = abs(x);
                                    float t10 = abs(x) + 1.0;
                                    float t11 = x / 4.5;
                                    float3 t12 = float3(sign(x) * log(t9 + sqrt((t9 * t9) + 1.0)), log(t10 + sqrt((t10 * t10) - 1.0)), 0.5 * log((1.0 + t11) / (1.0 - t11)));
                                    result = float3(0.5) + (t12 * 0.1500000059604644775390625);
                                }
                                else
                                {
                                    if (index == 8)
                                    {
                                        result = float3(float(isnan(as_type<float>((2139095036 + index) + n))), float(isinf(as_type<float>(2139095040 - abs(n)))), float(sign(n) == (-1)));
                                    }
                                    else
                                    {
                                        if (index == 9)
                                        {
                                            result = float3(0.5) + (float3(x - (-1.0), x - (-uv.x), -(-x)) * 0.0500000007450580596923828125);
                                        }
                                        else
                                        {
                                            if (index == 10)
                                            {
                                                result = float3(fract(x * 12345.677734375), fract(float(n) * 1000.0001220703125), ((x + 4.0) * 1.2499999924031612863473128527403e-09) * 100000000.0);
                                            }
                                            else
                                            {
                                                if (index == 11)
                                                {
                                                    float3 t13 = float3(float((-uint(n)) % 7u), float(uint(n) / 1000000000u), float(uint(n) >> uint(29)));
                                                    result = t13 / float3(7.0);
                                                }
                                                else
                                                {
                                                    if (index == 12)
                                                    {
                                                        bool2 t14 = p < float2(0.0, 2.0);
                                                        result = float3(float2(int2(t14.x ? 3 : 1, t14.y ? 4 : 2)), precise::atan2(x, -1.0) + 3.2000000476837158203125) / float3(6.400000095367431640625);
                                                    }
                                                    else
                                                    {
                                                        if (index == 13)
                                                        {
                                                            result = float3(float2(bool2(n < 3, n > (-3))), float((n < 2) == ((n >> 1) > (-2))));
                                                        }
                                                        else
                                                        {
                                                            if (index == 14)
                                                            {
                                                                float _456;
                                                                if (x < 100.0)
                                                                {
                                                                    _456 = 0.300000011920928955078125;
                                                                }
                                                                else
                                                                {
                                                                    _456 = float(n / 0) + as_type<float>(0xffc00000u /* nan */);
                                                                }
                                                                result = float3(_456, fast::min(as_type<float>(0x7f800000u /* inf */), uv.x), fast::min(3.4028234663852885981170418348452e+38, uv.x));
                                                            }
                                                            else
                                                            {
                                                                result = float3((int3(n, 5, -n) / int3(2, -3, 4)) + int3(6)) / float3(12.0);
                                                            }
                                                        }
                                                    }
                                                }
                                            }
                                        }
                                    }
                                }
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
float3 negatives(thread const float2& uv)
{
    int param = int(uv.y * 16.0);
    float param_1 = (uv.x * 8.0) - 4.0;
    float2 param_2 = uv;
    return negatives_band(param, param_1, param_2);
}

fragment main0_out main0(main0_in in [[stage_in]])
{
    main0_out out = {};
    float2 param = in.uv;
    out.color = float4(negatives(param), 1.0);
    return out;
}

