#pragma clang diagnostic ignored "-Wmissing-prototypes"

#include <metal_stdlib>
#include <simd/simd.h>

using namespace metal;

// Returns the determinant of a 2x2 matrix.
static inline __attribute__((always_inline))
float spvDet2x2(float a1, float a2, float b1, float b2)
{
    return a1 * b2 - b1 * a2;
}

// Returns the determinant of a 3x3 matrix.
static inline __attribute__((always_inline))
float spvDet3x3(float a1, float a2, float a3, float b1, float b2, float b3, float c1, float c2, float c3)
{
    return a1 * spvDet2x2(b2, b3, c2, c3) - b1 * spvDet2x2(a2, a3, c2, c3) + c1 * spvDet2x2(a2, a3, b2, b3);
}

// Returns the inverse of a matrix, by using the algorithm of calculating the classical
// adjoint and dividing by the determinant. The contents of the matrix are changed.
static inline __attribute__((always_inline))
float4x4 spvInverse4x4(float4x4 m)
{
    float4x4 adj;	// The adjoint matrix (inverse after dividing by determinant)

    // Create the transpose of the cofactors, as the classical adjoint of the matrix.
    adj[0][0] =  spvDet3x3(m[1][1], m[1][2], m[1][3], m[2][1], m[2][2], m[2][3], m[3][1], m[3][2], m[3][3]);
    adj[0][1] = -spvDet3x3(m[0][1], m[0][2], m[0][3], m[2][1], m[2][2], m[2][3], m[3][1], m[3][2], m[3][3]);
    adj[0][2] =  spvDet3x3(m[0][1], m[0][2], m[0][3], m[1][1], m[1][2], m[1][3], m[3][1], m[3][2], m[3][3]);
    adj[0][3] = -spvDet3x3(m[0][1], m[0][2], m[0][3], m[1][1], m[1][2], m[1][3], m[2][1], m[2][2], m[2][3]);

    adj[1][0] = -spvDet3x3(m[1][0], m[1][2], m[1][3], m[2][0], m[2][2], m[2][3], m[3][0], m[3][2], m[3][3]);
    adj[1][1] =  spvDet3x3(m[0][0], m[0][2], m[0][3], m[2][0], m[2][2], m[2][3], m[3][0], m[3][2], m[3][3]);
    adj[1][2] = -spvDet3x3(m[0][0], m[0][2], m[0][3], m[1][0], m[1][2], m[1][3], m[3][0], m[3][2], m[3][3]);
    adj[1][3] =  spvDet3x3(m[0][0], m[0][2], m[0][3], m[1][0], m[1][2], m[1][3], m[2][0], m[2][2], m[2][3]);

    adj[2][0] =  spvDet3x3(m[1][0], m[1][1], m[1][3], m[2][0], m[2][1], m[2][3], m[3][0], m[3][1], m[3][3]);
    adj[2][1] = -spvDet3x3(m[0][0], m[0][1], m[0][3], m[2][0], m[2][1], m[2][3], m[3][0], m[3][1], m[3][3]);
    adj[2][2] =  spvDet3x3(m[0][0], m[0][1], m[0][3], m[1][0], m[1][1], m[1][3], m[3][0], m[3][1], m[3][3]);
    adj[2][3] = -spvDet3x3(m[0][0], m[0][1], m[0][3], m[1][0], m[1][1], m[1][3], m[2][0], m[2][1], m[2][3]);

    adj[3][0] = -spvDet3x3(m[1][0], m[1][1], m[1][2], m[2][0], m[2][1], m[2][2], m[3][0], m[3][1], m[3][2]);
    adj[3][1] =  spvDet3x3(m[0][0], m[0][1], m[0][2], m[2][0], m[2][1], m[2][2], m[3][0], m[3][1], m[3][2]);
    adj[3][2] = -spvDet3x3(m[0][0], m[0][1], m[0][2], m[1][0], m[1][1], m[1][2], m[3][0], m[3][1], m[3][2]);
    adj[3][3] =  spvDet3x3(m[0][0], m[0][1], m[0][2], m[1][0], m[1][1], m[1][2], m[2][0], m[2][1], m[2][2]);

    // Calculate the determinant as a combination of the cofactors of the first row.
    float det = (adj[0][0] * m[0][0]) + (adj[0][1] * m[1][0]) + (adj[0][2] * m[2][0]) + (adj[0][3] * m[3][0]);

    // Divide the classical adjoint matrix by the determinant.
    // If determinant is zero, matrix is not invertable, so leave it unchanged.
    return (det != 0.0f) ? (adj * (1.0f / det)) : m;
}

// Returns the inverse of a matrix, by using the algorithm of calculating the classical
// adjoint and dividing by the determinant. The contents of the matrix are changed.
static inline __attribute__((always_inline))
float3x3 spvInverse3x3(float3x3 m)
{
    float3x3 adj;	// The adjoint matrix (inverse after dividing by determinant)

    // Create the transpose of the cofactors, as the classical adjoint of the matrix.
    adj[0][0] =  spvDet2x2(m[1][1], m[1][2], m[2][1], m[2][2]);
    adj[0][1] = -spvDet2x2(m[0][1], m[0][2], m[2][1], m[2][2]);
    adj[0][2] =  spvDet2x2(m[0][1], m[0][2], m[1][1], m[1][2]);

    adj[1][0] = -spvDet2x2(m[1][0], m[1][2], m[2][0], m[2][2]);
    adj[1][1] =  spvDet2x2(m[0][0], m[0][2], m[2][0], m[2][2]);
    adj[1][2] = -spvDet2x2(m[0][0], m[0][2], m[1][0], m[1][2]);

    adj[2][0] =  spvDet2x2(m[1][0], m[1][1], m[2][0], m[2][1]);
    adj[2][1] = -spvDet2x2(m[0][0], m[0][1], m[2][0], m[2][1]);
    adj[2][2] =  spvDet2x2(m[0][0], m[0][1], m[1][0], m[1][1]);

    // Calculate the determinant as a combination of the cofactors of the first row.
    float det = (adj[0][0] * m[0][0]) + (adj[0][1] * m[1][0]) + (adj[0][2] * m[2][0]);

    // Divide the classical adjoint matrix by the determinant.
    // If determinant is zero, matrix is not invertable, so leave it unchanged.
    return (det != 0.0f) ? (adj * (1.0f / det)) : m;
}

// Returns the inverse of a matrix, by using the algorithm of calculating the classical
// adjoint and dividing by the determinant. The contents of the matrix are changed.
static inline __attribute__((always_inline))
float2x2 spvInverse2x2(float2x2 m)
{
    float2x2 adj;	// The adjoint matrix (inverse after dividing by determinant)

    // Create the transpose of the cofactors, as the classical adjoint of the matrix.
    adj[0][0] =  m[1][1];
    adj[0][1] = -m[0][1];

    adj[1][0] = -m[1][0];
    adj[1][1] =  m[0][0];

    // Calculate the determinant as a combination of the cofactors of the first row.
    float det = (adj[0][0] * m[0][0]) + (adj[0][1] * m[1][0]);

    // Divide the classical adjoint matrix by the determinant.
    // If determinant is zero, matrix is not invertable, so leave it unchanged.
    return (det != 0.0f) ? (adj * (1.0f / det)) : m;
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
float3x2 matrices_widen(thread const float2x2& m, thread const float2& last)
{
    return float3x2(float2(m[0]), float2(m[1]), float2(last));
}

static inline __attribute__((always_inline))
float3 matrices_band(thread const int& index, thread const float& x)
{
    float2 t1 = float2(1.0 + x, 0.5);
    float2x2 a = float2x2(float2(t1), float2(-0.25, 0.75));
    float t2 = x * x;
    float3 t3 = float3(1.0, x, 0.25);
    float3x3 b = float3x3(float3(t3), float3(float3(-0.5, 1.0, t2)), float3(0.125, 0.375, 2.0));
    float4x4 c = float4x4(float4(float4(1.0, x, 0.25, 0.0)), float4(float4(-0.5, 1.0, t2, 0.0)), float4(0.125, 0.375, 2.0, 0.0), float4(0.0, 0.0, 0.0, 1.0));
    c[3] = float4(x, 0.5, -0.25, 1.5);
    c[1] = float4(c[1].xyz, 0.25);
    float2x2 param = a;
    float2 param_1 = float2(0.25, x);
    float3x2 wide = matrices_widen(param, param_1);
    int k = int(x * 3.0);
    float3 result;
    if (index == 0)
    {
        result = b * float3(0.25, -0.5, 0.75);
    }
    else
    {
        if (index == 1)
        {
            result = float3(0.25, -0.5, 0.75) * b;
        }
        else
        {
            if (index == 2)
            {
                result = ((b * transpose(b)) * b)[1] * 0.25;
            }
            else
            {
                if (index == 3)
                {
                    result = float3(wide * float3(0.25, -0.5, 0.75), (float2(0.25, -0.5) * wide).z);
                }
                else
                {
                    if (index == 4)
                    {
                        result = (transpose(wide) * a)[0];
                    }
                    else
                    {
                        if (index == 5)
                        {
                            result = float3((wide * transpose(wide))[1], determinant(a));
                        }
                        else
                        {
                            if (index == 6)
                            {
                                result = spvInverse3x3(b) * float3(0.25, -0.5, 0.75);
                            }
                            else
                            {
                                if (index == 7)
                                {
                                    result = (spvInverse4x4(c) * float4(0.25, -0.5, 0.75, 1.0)).xzw;
                                }
                                else
                                {
                                    if (index == 8)
                                    {
                                        result = float3(spvInverse2x2(a)[0], determinant(c) * 0.25);
                                    }
                                    else
                                    {
                                        if (index == 9)
                                        {
                                            float2 _275 = float2(x, 1.0);
                                            result = float2x3(float3(0.25, -0.5, 0.75) * _275.x, float3(0.25, -0.5, 0.75) * _275.y)[0] + float3x3(float3(0.25, -0.5, 0.75) * t3.x, float3(0.25, -0.5, 0.75) * t3.y, float3(0.25, -0.5, 0.75) * t3.z)[1];
                                        }
                                        else
                                        {
                                            if (index == 10)
                                            {
                                                result = ((t3 * transpose(b)[0]) - (t3 / float3(2.0))) + float3(0.25);
                                            }
                                            else
                                            {
                                                if (index == 11)
                                                {
                                                    result = (float3(-0.125, -0.375, -2.0) + ((b * 2.0)[2] / float3(3.125, 3.375, 5.0))) * 0.5;
                                                }
                                                else
                                                {
                                                    if (index == 12)
                                                    {
                                                        result = float3(b[k][2 - k], wide[k]);
                                                    }
                                                    else
                                                    {
                                                        if (index == 13)
                                                        {
                                                            b[k] = float3(0.25, -0.5, 0.75);
                                                            wide[k] = float2(wide[k].x, -0.5);
                                                            result = b[1] + float3(wide[2], 0.0);
                                                        }
                                                        else
                                                        {
                                                            if (index == 14)
                                                            {
                                                                float3 v = float3(0.25, -0.5, 0.75);
                                                                v[k] = -0.75;
                                                                result = v * v[2 - k];
                                                            }
                                                            else
                                                            {
                                                                result = float3(float(all(t1 == t1) && true), float2(1.0) - wide[2]);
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
float3 matrices(thread const float2& uv)
{
    int param = int(uv.y * 16.0);
    float param_1 = uv.x;
    return float3(0.5) + (matrices_band(param, param_1) * 0.20000000298023223876953125);
}

fragment main0_out main0(main0_in in [[stage_in]])
{
    main0_out out = {};
    float2 param = in.uv;
    out.color = float4(matrices(param), 1.0);
    return out;
}

