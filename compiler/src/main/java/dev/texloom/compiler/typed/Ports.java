package dev.texloom.compiler.typed;

import dev.texloom.grammar.source.Span;
import dev.texloom.optimizer.ir.Constant;
import dev.texloom.optimizer.ir.Global;
import dev.texloom.optimizer.type.Type;
import java.util.List;

/** What the caller of a node sees of it. No two ports share a name, and no name begins with {@code gl_}. */
public record Ports(List<Input> inputs, List<Parameter> parameters, List<Output> outputs, List<Surface> surface) {
    public Ports {
        inputs = List.copyOf(inputs);
        parameters = List.copyOf(parameters);
        outputs = List.copyOf(outputs);
        surface = List.copyOf(surface);
    }

    /** A sampler. A uniform array or struct that holds any is taken apart into ports, each with a variable of its own. */
    public record Input(String name, Annotations annotations, Variable variable) {
        public Span span() {
            return variable.span();
        }
    }

    /** A uniform of any type. */
    public record Parameter(String name, Constant initial, Annotations annotations, Variable variable) {
        public Type type() {
            return initial.type();
        }

        public Span span() {
            return variable.span();
        }
    }

    /**
     * A scalar or vector of floats or integers. Each element of an array is an output of its own.
     *
     * @param element the index within the variable, or -1 if the output is all of it
     */
    public record Output(String name, Type type, Annotations annotations, Variable variable, int element) {
        public Span span() {
            return variable.span();
        }
    }

    /** An {@code in} variable other than the coordinate. The template reads the global itself. */
    public record Surface(Global global, Span span) {}
}
