package dev.texloom.compiler.check;

import dev.texloom.compiler.typed.Signature;
import dev.texloom.compiler.typed.Variable;
import dev.texloom.grammar.source.Span;
import dev.texloom.optimizer.type.Type;
import java.util.Map;

/** What a declared name stands for. Variables, structs and functions share one namespace. */
sealed interface Symbol {
    Span span();

    /** For messages, with its article. */
    String kind();

    record Value(Variable variable) implements Symbol {
        @Override
        public Span span() {
            return variable.span();
        }

        @Override
        public String kind() {
            return "a variable";
        }
    }

    record Struct(Type type, Span span) implements Symbol {
        @Override
        public String kind() {
            return "a struct";
        }
    }

    /** The overloads declared so far, each with the place of its first declaration. */
    record OverloadSet(Map<Signature, Span> overloads, Span span) implements Symbol {
        @Override
        public String kind() {
            return "a function";
        }
    }

    /** The instance name of an interface block, through which its members are reached. */
    record Instance(Map<String, Variable> members, Span span) implements Symbol {
        @Override
        public String kind() {
            return "an interface block";
        }
    }
}
