package dev.texloom.optimizer.ir;

/** The pixels that a compute shader draws together, one invocation each. */
public record Workgroup(int width, int height) {
    /** The shape for a shader that shares nothing between pixels. */
    public static final Workgroup PLAIN = new Workgroup(16, 16);

    public int invocations() {
        return width * height;
    }
}
