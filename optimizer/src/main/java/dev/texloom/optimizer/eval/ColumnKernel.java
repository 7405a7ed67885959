package dev.texloom.optimizer.eval;

import dev.texloom.optimizer.builtin.Kernel;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Applies one kernel to whole columns. A loop that all kernels shared would make a virtual call or two for each pixel,
 * so each kernel gets a copy of the class {@link KernelLoop}, into which the JIT compiler inlines it.
 */
abstract class ColumnKernel {
    /** A cache, and so safe to share: the kernels are a fixed set, and any two copies for one kernel behave alike. */
    private static final Map<Kernel.LaneFunction, ColumnKernel> COPIES = new ConcurrentHashMap<>();

    static ColumnKernel of(Kernel.LaneFunction lane) {
        ColumnKernel known = COPIES.get(lane);
        return known != null ? known : COPIES.computeIfAbsent(lane, ColumnKernel::copyFor);
    }

    /** The columns all have an entry for each pixel. */
    abstract int[] apply(int[] a, int[] b, int[] c, int[] d);

    private static ColumnKernel copyFor(Kernel.LaneFunction lane) {
        try (InputStream template =
                Objects.requireNonNull(ColumnKernel.class.getResourceAsStream("KernelLoop.class"))) {
            return MethodHandles.lookup()
                    .defineHiddenClassWithClassData(template.readAllBytes(), lane, true)
                    .lookupClass()
                    .asSubclass(ColumnKernel.class)
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (IOException | ReflectiveOperationException failure) {
            throw new IllegalStateException("cannot copy the kernels' loop", failure);
        }
    }
}
