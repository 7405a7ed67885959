package dev.texloom.compiler.check;

import dev.texloom.compiler.typed.Annotations;
import dev.texloom.compiler.typed.Expr;
import dev.texloom.compiler.typed.Ports;
import dev.texloom.compiler.typed.Routine;
import dev.texloom.compiler.typed.Types;
import dev.texloom.compiler.typed.Variable;
import dev.texloom.grammar.source.Span;
import dev.texloom.grammar.tree.Declaration;
import dev.texloom.grammar.tree.Identifier;
import dev.texloom.grammar.tree.Qualifier;
import dev.texloom.optimizer.ir.Constant;
import dev.texloom.optimizer.ir.Global;
import dev.texloom.optimizer.type.Basic;
import dev.texloom.optimizer.type.Scalar;
import dev.texloom.optimizer.type.Type;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks the {@code uniform}, {@code in} and {@code out} declarations, and works out what each means for a node. */
final class InterfaceChecker {
    /** The storage qualifiers that make a variable part of the interface. */
    enum Side {
        UNIFORM,
        IN,
        OUT;

        static @Nullable Side of(Set<Qualifier.Kind> kinds) {
            if (kinds.contains(Qualifier.Kind.UNIFORM)) {
                return UNIFORM;
            }
            if (kinds.contains(Qualifier.Kind.OUT)) {
                return OUT;
            }
            return kinds.contains(Qualifier.Kind.IN) || kinds.contains(Qualifier.Kind.VARYING) ? IN : null;
        }
    }

    private final CheckContext context;
    private final ExpressionChecker expressions;
    private final VariableChecker variables;
    private final PortList ports = new PortList();
    private final Map<Variable, Expr> provided = new LinkedHashMap<>();

    /** From each variable that may be an input's size to its parameter. The input may be declared later. */
    private final Map<Variable, Variable> sizes = new LinkedHashMap<>();

    private @Nullable Variable coordinate;
    private List<Qualifier> fragCoordLayout = List.of();

    InterfaceChecker(CheckContext context, ExpressionChecker expressions, List<Declaration> file) {
        this.context = context;
        this.expressions = expressions;
        this.variables = new VariableChecker(context, expressions);
        for (Declaration declaration : file) {
            if (declaration instanceof Declaration.Variables group && isPort(group.qualifiers())) {
                reserve(group);
            } else if (declaration instanceof Declaration.InterfaceBlock block && block.instance() == null) {
                block.members().forEach(this::reserve);
            }
        }
    }

    private static boolean isPort(List<Qualifier> qualifiers) {
        return Qualifier.find(qualifiers, Qualifier.Kind.UNIFORM).isPresent()
                || Qualifier.find(qualifiers, Qualifier.Kind.OUT).isPresent();
    }

    private void reserve(Declaration.Variables group) {
        for (Declaration.Declarator declarator : group.declarators()) {
            ports.reserve(declarator.name().text());
        }
    }

    PortList ports() {
        return ports;
    }

    Map<Variable, Expr> provided() {
        return Collections.unmodifiableMap(provided);
    }

    /** The first {@code in vec2}, or a new variable if there is none. Call it after all declarations are checked. */
    Variable coordinate(Span file) {
        if (coordinate == null) {
            coordinate = new Variable("uv", Basic.VEC2, Variable.Storage.COORDINATE, false, null, file);
        }
        return coordinate;
    }

    Expr fragCoord(Span use) {
        return BuiltInValues.fragCoord(coordinate(use), fragCoordLayout, use);
    }

    void declare(Declaration.Variables syntax, Side side) {
        Type shared = expressions.types().resolve(syntax.type());
        for (Declaration.Declarator declarator : syntax.declarators()) {
            Identifier name = declarator.name();
            if (Predeclared.isGlsl(name.text())) {
                fragCoordLayout = name.text().equals("gl_FragCoord") ? syntax.qualifiers() : fragCoordLayout;
            } else {
                Variable variable = variable(syntax, declarator, shared, side, name.text());
                context.scopes().declare(name, new Symbol.Value(variable));
            }
        }
    }

    /** Each member of a block is a port of its own. */
    void declare(Declaration.InterfaceBlock syntax) {
        Side side = Side.of(Qualifiers.check(syntax.qualifiers(), Qualifiers.Position.GLOBAL, context));
        Declaration.Declarator instance = syntax.instance();
        if (side == null) {
            context.report(CheckCode.BAD_QUALIFIER.at(syntax.name().span(), "a block must be `uniform` or `in`"));
            side = Side.UNIFORM;
        }
        Map<String, Variable> members = new LinkedHashMap<>();
        context.scopes().enter();
        for (Declaration.Variables group : syntax.members()) {
            Type shared = expressions.types().resolve(group.type());
            for (Declaration.Declarator member : group.declarators()) {
                String name = member.name().text();
                String port = instance == null || side == Side.IN
                        ? name
                        : ports.claim(name, instance.name().text() + "_" + name);
                Variable variable = variable(group, member, shared, side, port);
                if (context.scopes().declare(member.name(), new Symbol.Value(variable))) {
                    members.put(name, variable);
                }
            }
        }
        context.scopes().leave();
        if (instance == null) {
            members.forEach((name, member) ->
                    context.scopes().declare(new Identifier(name, member.span()), new Symbol.Value(member)));
        } else {
            declareInstance(instance, members);
        }
    }

    private void declareInstance(Declaration.Declarator instance, Map<String, Variable> members) {
        Identifier name = instance.name();
        if (instance.dimensions().isEmpty()) {
            context.scopes().declare(name, new Symbol.Instance(members, name.span()));
            return;
        }
        context.report(CheckCode.UNSUPPORTED_FEATURE
                .at(instance.span(), "an array of blocks is not supported")
                .withHelp("declare a struct with these members, and a uniform array of it"));
        Variable faulty =
                new Variable(name.text(), Types.INVALID, Variable.Storage.PARAMETER, false, null, name.span());
        context.scopes().declare(name, new Symbol.Value(faulty));
    }

    private Variable variable(
            Declaration.Variables group, Declaration.Declarator declarator, Type shared, Side side, String port) {
        VariableChecker.Initialized initialized = variables.initialize(declarator, shared);
        Annotations annotations = AnnotationReader.read(group.documentation(), context.diagnostics());
        Identifier name = declarator.name();
        Expr value = initialized.value();
        if (value != null && side != Side.UNIFORM) {
            context.report(CheckCode.BAD_DECLARATION
                    .at(value.span(), "an `in` or `out` variable cannot have an initializer")
                    .withHelp(
                            side == Side.OUT
                                    ? "assign to it in `main`"
                                    : "for a value with a default, write `uniform`"));
        }
        return switch (side) {
            case UNIFORM -> uniform(name, port, initialized, annotations);
            case IN -> varying(name, initialized.type());
            case OUT -> output(name, port, initialized.type(), annotations, group.qualifiers());
        };
    }

    private Variable uniform(
            Identifier name, String port, VariableChecker.Initialized initialized, Annotations annotations) {
        Type type = initialized.type();
        Expr value = initialized.value();
        Constant initial = value == null ? null : expressions.constant(value, "a uniform's default");
        Variable variable = new Variable(name.text(), type, storage(name.text(), type), false, null, name.span());
        if (variable.storage() == Variable.Storage.INPUT) {
            ports.addInput(port, variable, annotations);
        } else if (variable.storage() == Variable.Storage.PARAMETER) {
            Constant fallback = initial == null ? Constant.zero(type) : initial;
            ports.addParameter(new Ports.Parameter(port, fallback, annotations, variable));
            if (initial == null && InputSizes.fits(name.text(), type)) {
                Variable size = new Variable(name.text(), type, Variable.Storage.PROVIDED, false, null, name.span());
                sizes.put(size, variable);
                return size;
            }
        } else if (Types.isOpaque(type)) {
            provided.put(variable, ports.addParts(port, type, annotations, name.span()));
        } else {
            provided.put(variable, BuiltInValues.specialUniform(variable));
        }
        return variable;
    }

    private static Variable.Storage storage(String uniform, Type type) {
        if (type instanceof Type.Sampler) {
            return Variable.Storage.INPUT;
        }
        return Types.isOpaque(type) || BuiltInValues.isSpecialUniform(uniform, type)
                ? Variable.Storage.PROVIDED
                : Variable.Storage.PARAMETER;
    }

    private Variable varying(Identifier name, Type type) {
        if (type == Basic.VEC2 && coordinate == null) {
            coordinate = new Variable(name.text(), type, Variable.Storage.COORDINATE, false, null, name.span());
            return coordinate;
        }
        if (Types.isOpaque(type) || (type instanceof Basic basic && basic.scalar() == Scalar.BOOL)) {
            context.report(CheckCode.BAD_DECLARATION
                    .at(name.span(), "an `in` variable cannot be `" + type + "`")
                    .withHelp("declare it as a `uniform`"));
        }
        Variable variable = new Variable(name.text(), type, Variable.Storage.PROVIDED, false, null, name.span());
        Global global = Global.surface(name.text(), type);
        provided.put(variable, new Expr.External(global, name.span()));
        ports.addSurface(global, name.span());
        return variable;
    }

    private Variable output(
            Identifier name, String port, Type type, Annotations annotations, List<Qualifier> qualifiers) {
        Type element = type instanceof Type.Array array ? array.element() : type;
        if (!Types.isInvalid(type) && (Basic.lanes(element) == 0 || ((Basic) element).scalar() == Scalar.BOOL)) {
            context.report(CheckCode.BAD_DECLARATION
                    .at(name.span(), "an output cannot be `" + type + "`")
                    .withNote("an output is a scalar or a vector of floats or integers, or an array of those"));
        }
        Qualifier.LayoutItem item = Qualifiers.layout(qualifiers, "location");
        Constant location =
                item == null || item.value() == null ? null : expressions.constantInteger(item.value(), "a location");
        Variable variable = new Variable(name.text(), type, Variable.Storage.OUTPUT, true, null, name.span());
        ports.addOutput(port, variable, annotations, location == null ? -1 : location.bits(0));
        return variable;
    }

    /** Adds the variables that the node used without declaring them, and those that depend on its list of inputs. */
    void addPredeclared(Collection<Variable> used, List<Routine> routines) {
        for (Variable variable : used) {
            if (variable.storage() == Variable.Storage.INPUT) {
                ports.addInput(ports.claim(variable.name()), variable, Annotations.NONE);
            } else if (variable.storage() == Variable.Storage.PARAMETER) {
                Constant zero = Constant.zero(variable.type());
                ports.addParameter(new Ports.Parameter(ports.claim(variable.name()), zero, Annotations.NONE, variable));
            } else if (variable.storage() == Variable.Storage.OUTPUT) {
                ports.addBuiltInOutput(variable, variable.type() == Basic.VEC4 ? 1 : elementsUsed(variable, routines));
            }
        }
        for (Variable variable : used) {
            if (variable.storage() == Variable.Storage.PROVIDED) {
                provided.put(variable, valueOf(variable));
            }
        }
        for (Map.Entry<Variable, Variable> size : sizes.entrySet()) {
            provided.put(size.getKey(), InputSizes.unlessSet(size.getValue(), ports.inputs()));
        }
    }

    private Expr valueOf(Variable variable) {
        Constant fixed = variable.constant();
        return switch (variable.name()) {
            case "gl_FragCoord" -> fragCoord(variable.span());
            case "gl_TexCoord" -> BuiltInValues.texCoords(variable, coordinate(variable.span()));
            case "iChannelResolution" -> InputSizes.ofChannels(variable, ports.inputs());
            default ->
                fixed == null ? BuiltInValues.specialUniform(variable) : new Expr.Literal(fixed, variable.span());
        };
    }

    /** One more than the highest index into an array; its whole length if some index is not constant. */
    private static int elementsUsed(Variable array, List<Routine> routines) {
        int count = ImpliedLengths.survey(routines.stream().map(Routine::body).toList())
                .getOrDefault(array, 1);
        return count == 0 ? array.type().parts() : count;
    }
}
