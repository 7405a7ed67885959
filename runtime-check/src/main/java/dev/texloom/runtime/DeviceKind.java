package dev.texloom.runtime;

/** What to draw on. */
public enum DeviceKind {
    /** OpenGL where the machine has it, and otherwise the CPU, with a warning. */
    AUTO,
    /** The machine's OpenGL driver, which runs the emitted GLSL. */
    GL,
    /** Texloom's own evaluator, which runs the optimized program and needs no driver. */
    CPU
}
