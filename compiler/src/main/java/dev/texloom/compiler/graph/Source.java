package dev.texloom.compiler.graph;

import dev.texloom.optimizer.ir.Constant;
import dev.texloom.optimizer.type.Type;

/** Where a value comes from: the tail of an edge. */
public sealed interface Source {
    Type type();

    /** Whether it is an image, which may differ from pixel to pixel. */
    boolean varies();

    record Literal(Constant value) implements Source {
        @Override
        public Type type() {
            return value.type();
        }

        @Override
        public boolean varies() {
            return false;
        }
    }

    /**
     * One output of a vertex.
     *
     * @param vertex its place in {@link CheckedGraph#vertices()}
     * @param output zero unless the vertex is an instance
     */
    record Outlet(int vertex, int output, Type type, boolean varies) implements Source {}
}
