package dev.texloom.optimizer;

import dev.texloom.optimizer.fuse.Scheduler;
import dev.texloom.optimizer.fuse.TableLoops;
import dev.texloom.optimizer.schedule.Schedule;
import java.util.Optional;

/**
 * What the optimizer may do.
 *
 * @param level 0 rewrites nothing, 1 keeps every float operation and its order, 2 may change the last bits
 * @param maxInvocations the largest workgroup; zero for a fragment shader
 * @param sharedBytes the memory that a workgroup may share
 * @param schedule one to take in place of the cheapest, as tests do
 */
public record Settings(int level, int maxInvocations, int sharedBytes, LoopForm loops, Optional<Schedule> schedule) {
    /** The form of loop that suits the compiler which gets the shader. */
    public enum LoopForm {
        /** For llvmpipe: with the test at the end, which saves it an iteration, and with the rows of tables unrolled. */
        ROTATED,
        /** For GPUs: as their authors wrote them, and with one copy of the code that fills a table. */
        PLAIN,
        /** The same, and one loop for each table, since FXC is slow on nested loops and on their copies. */
        FLAT
    }

    public Settings(int level, int maxInvocations, int sharedBytes) {
        this(level, maxInvocations, sharedBytes, LoopForm.ROTATED, Optional.empty());
    }

    public static Settings fragment(int level) {
        return new Settings(level, 0, 0);
    }

    /** Within what every OpenGL 4.3 driver offers. */
    public static Settings compute(int level) {
        return new Settings(level, 1024, 32 * 1024);
    }

    public Settings withLoops(LoopForm form) {
        return new Settings(level, maxInvocations, sharedBytes, form, schedule);
    }

    public Settings withSchedule(Schedule forced) {
        return new Settings(level, maxInvocations, sharedBytes, loops, Optional.of(forced));
    }

    public boolean approximate() {
        return level >= 2;
    }

    public Scheduler.Policy policy() {
        TableLoops tables = switch (loops) {
            case ROTATED -> TableLoops.UNROLLED;
            case PLAIN -> TableLoops.NESTED;
            case FLAT -> TableLoops.SINGLE;
        };
        return new Scheduler.Policy(approximate(), tables, schedule);
    }
}
