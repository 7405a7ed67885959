package dev.texloom.compiler.emit;

import dev.texloom.compiler.name.Names;
import dev.texloom.optimizer.builtin.Op;
import dev.texloom.optimizer.ir.Constant;
import dev.texloom.optimizer.ir.Function;
import dev.texloom.optimizer.ir.Global;
import dev.texloom.optimizer.ir.IrValue;
import dev.texloom.optimizer.ir.Program;
import dev.texloom.optimizer.type.Basic;
import dev.texloom.optimizer.type.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;

/** What the languages share: the names of one shader, and the structs and tables that its text refers to. */
public abstract class AbstractSyntax implements Syntax {
    /** The name of a struct and of its fields in the shader. */
    private record StructNames(String name, List<String> fields) {}

    private final Predicate<String> reserved;
    private final String prefix;
    private final Names names;
    private final Map<Type.Struct, StructNames> structs = new HashMap<>();
    private final Map<Constant, String> tables = new HashMap<>();
    private final Map<Object, String> symbols = new HashMap<>();
    private final Lines structDeclarations = new Lines();
    private final Lines tableDeclarations = new Lines();

    /** The names of functions, structs and tables begin with the prefix, which may be empty. */
    protected AbstractSyntax(Predicate<String> reserved, String prefix) {
        this.prefix = prefix;
        this.reserved = reserved;
        this.names = new Names(reserved);
    }

    @Override
    public final Names names() {
        return names;
    }

    /** The names that the language keeps for itself. */
    public final Predicate<String> reserved() {
        return reserved;
    }

    /** Says what text stands for a global, or what a function is called. */
    public final void define(Object globalOrFunction, String text) {
        symbols.put(globalOrFunction, text);
    }

    public final String nameOf(Object globalOrFunction) {
        return Objects.requireNonNull(symbols.get(globalOrFunction), globalOrFunction::toString);
    }

    /** Declares the structs and tables of a program now, so that no local that is named later hides one. */
    public final void declareTypesAndTables(Program program) {
        for (Global uniform : program.uniforms()) {
            declareFor(uniform);
        }
        for (Function function : program.functions()) {
            function.parameters().forEach(this::declareFor);
            function.body().yields().forEach(this::declareFor);
            function.body().walk(instruction -> {
                instruction.operands().forEach(this::declareFor);
                instruction.results().forEach(this::declareFor);
                instruction.blocks().forEach(block -> block.yields().forEach(this::declareFor));
            });
        }
    }

    private void declareFor(IrValue value) {
        if (!(value.type() instanceof Basic)) {
            type(value.type());
            if (value instanceof Constant constant && isTable(constant) && !tables.containsKey(constant)) {
                String name = symbol("table");
                tableDeclarations.add(tableDeclaration(constant.type(), name) + " = "
                        + literal(constant).text() + ";");
                tables.put(constant, name);
            }
        }
    }

    public final Lines structs() {
        return structDeclarations;
    }

    public final Lines tables() {
        return tableDeclarations;
    }

    /** Whether a constant is declared once for all functions. */
    protected boolean isTable(Constant constant) {
        return constant.type() instanceof Type.Array && !constant.isZero();
    }

    protected String tableDeclaration(Type type, String name) {
        return constantDeclaration(type, name);
    }

    /** A new name for something that lies outside all functions. */
    public final String symbol(String hint) {
        return names.fresh(prefix + hint);
    }

    public abstract String type(Type type);

    protected abstract String scalar(Constant constant);

    /** Prints a function that has been given its name. */
    public abstract void function(Function function, Lines lines);

    protected abstract void declareStruct(String name, Type.Struct struct, List<String> fields, Lines lines);

    protected final String structName(Type.Struct struct) {
        return spelling(struct).name();
    }

    public final List<String> fieldNames(Type.Struct struct) {
        return spelling(struct).fields();
    }

    private StructNames spelling(Type.Struct struct) {
        StructNames known = structs.get(struct);
        if (known != null) {
            return known;
        }
        struct.fields().forEach(field -> type(field.type()));
        Names members = new Names(word -> reserved.test(word) && Op.named(word).isEmpty());
        StructNames spelling = new StructNames(
                symbol(struct.name().isEmpty() ? "Struct" : struct.name()),
                struct.fields().stream()
                        .map(field -> members.fresh(field.name()))
                        .toList());
        structs.put(struct, spelling);
        structDeclarations.paragraph();
        declareStruct(spelling.name(), struct, spelling.fields(), structDeclarations);
        return spelling;
    }

    @Override
    public ExpressionText constant(Constant constant) {
        String table = constant.type() instanceof Type.Array ? tables.get(constant) : null;
        return table != null ? ExpressionText.primary(table, constant.type()) : literal(constant);
    }

    /** A constant written out, with no reference to a table. */
    public ExpressionText literal(Constant constant) {
        Type type = constant.type();
        if (Basic.lanes(type) == 1) {
            String text = scalar(constant);
            return new ExpressionText(text, type, text.startsWith("-") ? ExpressionText.UNARY : ExpressionText.PRIMARY);
        }
        List<ExpressionText> parts = new ArrayList<>();
        for (int i = 0; i < (Basic.lanes(type) > 1 && constant.isUniform() ? 1 : type.parts()); i++) {
            parts.add(literal(constant.part(i)));
        }
        return ExpressionText.call(type(type), type, parts);
    }

    @Override
    public ExpressionText global(Global global) {
        return ExpressionText.primary(nameOf(global), global.type());
    }

    protected final ExpressionText widen(ExpressionText value, Basic type) {
        return value.type() == type ? value : vector(type, List.of(value));
    }

    @Override
    public ExpressionText vector(Basic type, List<ExpressionText> parts) {
        return ExpressionText.call(type(type), type, parts);
    }

    @Override
    public ExpressionText field(ExpressionText struct, int index) {
        String name = spelling((Type.Struct) struct.type()).fields().get(index);
        return ExpressionText.primary(
                struct.atLeast(ExpressionText.PRIMARY) + "." + name,
                struct.type().part(index));
    }

    @Override
    public ExpressionText element(ExpressionText whole, ExpressionText index) {
        return ExpressionText.primary(
                whole.atLeast(ExpressionText.PRIMARY) + "[" + index.text() + "]",
                whole.type().part(0));
    }

    @Override
    public ExpressionText call(Function callee, List<ExpressionText> arguments, List<ExpressionText> outputs) {
        List<ExpressionText> all = new ArrayList<>(arguments);
        all.addAll(outputs);
        // The type of a call that returns nothing is never asked for.
        return ExpressionText.call(
                nameOf(callee),
                callee.resultTypes().isEmpty()
                        ? Basic.BOOL
                        : callee.resultTypes().get(0),
                all);
    }

    /** Names and prints every function but the program's entry. */
    public final void functions(Program program, Lines lines) {
        List<Function> functions = new ArrayList<>(program.functions());
        functions.remove(program.entry());
        for (Function function : functions) {
            define(function, symbol(function.name()));
        }
        for (Function function : functions) {
            lines.paragraph();
            function(function, lines);
        }
    }
}
