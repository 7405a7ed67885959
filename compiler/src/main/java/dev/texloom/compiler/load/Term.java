package dev.texloom.compiler.load;

import dev.texloom.api.PortType;
import dev.texloom.compiler.graph.Source;
import dev.texloom.compiler.graph.Vertex;
import dev.texloom.optimizer.ir.Constant;
import dev.texloom.optimizer.type.Type;
import org.jspecify.annotations.Nullable;

/**
 * What an expression came to. Where it had an error there is no term, and nothing more is said about what reads it.
 *
 * @param instance the instance, if the expression names one as a whole, so that a port can still be picked
 */
record Term(Source source, PortType portType, Vertex.@Nullable Instance instance) {
    static Term of(Source source) {
        return new Term(source, PortType.ANY, null);
    }

    static Term of(Constant constant) {
        return of(new Source.Literal(constant));
    }

    Type type() {
        return source.type();
    }
}
