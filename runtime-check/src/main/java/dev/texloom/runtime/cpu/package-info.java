/**
 * Draws without OpenGL. It runs the program that a shader was printed from and not the shader's text, so it shows what
 * the passes did and says nothing of the emitter.
 */
package dev.texloom.runtime.cpu;
