#defien A 1
#define
#define F(a, a) a
#define G(...) 1
#define H(a) a ##
#include noise.glsl
#version three
#extension GL_OES_standard_derivatives
#define A 1
#define A 2
#define J(a, b) a##b
J(1) J(+, a)
#error QUALITY must be 1 or 2
// ----
#include "gone.glsl"
// ----
#if A = 1
#endif
// ----
#if 0.5 > 0
#endif
// ----
#if 1 / 0
#endif
// ----
#ifdef A || B
#endif
// ----
#if 0
#else if 1
#endif
// ----
#if 1
#else
#elif 1
#endif
// ----
#endif
// ----
#ifndef GUARD
// ----
#define F(a) a
float a = F(1;
