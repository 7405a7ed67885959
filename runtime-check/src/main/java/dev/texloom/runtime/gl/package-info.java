/**
 * The OpenGL device. Each {@link dev.texloom.runtime.gl.GlDevice} has a context and a thread of its own, and every call
 * of OpenGL in this package happens on that thread.
 *
 * <p>On Linux the context is headless, by EGL; otherwise it is a hidden window's.
 */
package dev.texloom.runtime.gl;
