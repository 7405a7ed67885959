/** The target for programs on LWJGL: a Java class round the desktop GLSL shader. */
package dev.texloom.engines.lwjgl;
