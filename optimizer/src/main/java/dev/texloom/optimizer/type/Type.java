package dev.texloom.optimizer.type;

import java.util.List;

/** The type of a value. Its {@code toString} is its GLSL spelling. */
public sealed interface Type permits Basic, Type.Array, Type.Struct, Type.Sampler {
    /** How many scalars a value holds when it is laid out flat. */
    int components();

    /** How many direct parts a value has: lanes, columns, elements or fields. A scalar has none. */
    int parts();

    /** The type of one direct part. */
    Type part(int index);

    /** Where a direct part starts in the flat layout. */
    default int offset(int index) {
        return index * part(0).components();
    }

    /** What GLSL appends to a value's name to reach a direct part: {@code .color} or {@code [2]}. */
    default String selector(int index) {
        return this instanceof Struct struct ? "." + struct.fields().get(index).name() : "[" + index + "]";
    }

    /** A row of elements of one type. */
    record Array(Type element, int length) implements Type {
        @Override
        public int components() {
            return length * element.components();
        }

        @Override
        public int parts() {
            return length;
        }

        @Override
        public Type part(int index) {
            return element;
        }

        @Override
        public String toString() {
            String inner = element.toString();
            int split = element instanceof Array ? inner.indexOf('[') : inner.length();
            return inner.substring(0, split) + "[" + length + "]" + inner.substring(split);
        }
    }

    /** A member of a struct. */
    record Field(String name, Type type) {}

    /** Named members. Two structs with the same name and members are one type, whichever node declared them. */
    record Struct(String name, List<Field> fields) implements Type {
        public Struct {
            fields = List.copyOf(fields);
        }

        @Override
        public int components() {
            return offset(fields.size());
        }

        @Override
        public int parts() {
            return fields.size();
        }

        @Override
        public Type part(int index) {
            return fields.get(index).type();
        }

        @Override
        public int offset(int index) {
            int offset = 0;
            for (int i = 0; i < index; i++) {
                offset += part(i).components();
            }
            return offset;
        }

        @Override
        public String toString() {
            return name;
        }
    }

    /** A picture that the host binds. In the IR only a graph's own inputs have this type. */
    enum Sampler implements Type {
        SAMPLER_2D;

        @Override
        public int components() {
            return 0;
        }

        @Override
        public int parts() {
            return 0;
        }

        @Override
        public Type part(int index) {
            throw new IllegalArgumentException("a sampler has no parts");
        }

        @Override
        public String toString() {
            return "sampler2D";
        }
    }
}
