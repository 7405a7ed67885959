package dev.texloom.optimizer.eval;

import dev.texloom.optimizer.builtin.Kernel;
import java.lang.constant.ConstantDescs;
import java.lang.invoke.MethodHandles;

/** The template that {@link ColumnKernel} copies. Only the copies are loaded, each with its kernel as its class data. */
final class KernelLoop extends ColumnKernel {
    private static final Kernel.LaneFunction LANE = lane();

    private static Kernel.LaneFunction lane() {
        try {
            return MethodHandles.classData(
                    MethodHandles.lookup(), ConstantDescs.DEFAULT_NAME, Kernel.LaneFunction.class);
        } catch (IllegalAccessException denied) {
            throw new IllegalStateException(denied);
        }
    }

    @Override
    int[] apply(int[] a, int[] b, int[] c, int[] d) {
        int[] result = new int[a.length];
        for (int i = 0; i < result.length; i++) {
            result[i] = LANE.apply(a[i], b[i], c[i], d[i]);
        }
        return result;
    }
}
