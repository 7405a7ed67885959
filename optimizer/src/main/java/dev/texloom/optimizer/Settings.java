package dev.texloom.optimizer;

/**
 * What the optimizer may do.
 *
 * @param level 0 rewrites nothing, 1 keeps every float operation and its order, 2 may change the last bits
 * @param maxInvocations the largest workgroup; zero for a fragment shader
 * @param sharedBytes the memory that a workgroup may share
 */
public record Settings(int level, int maxInvocations, int sharedBytes) {
    public static Settings fragment(int level) {
        return new Settings(level, 0, 0);
    }

    /** Within what every OpenGL 4.3 driver offers. */
    public static Settings compute(int level) {
        return new Settings(level, 1024, 32 * 1024);
    }
}
