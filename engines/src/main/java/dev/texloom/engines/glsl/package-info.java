/** The targets that are GLSL in another frame: a shader for OpenGL ES, a function to paste, and a Shadertoy. */
package dev.texloom.engines.glsl;
