package dev.texloom.editor.edit;

import dev.texloom.compiler.graph.CheckedGraph;
import dev.texloom.compiler.graph.NodeInterface;
import dev.texloom.compiler.graph.Source;
import dev.texloom.compiler.graph.Vertex;
import dev.texloom.compiler.json.Json;
import dev.texloom.compiler.name.ReservedNames;
import dev.texloom.editor.language.ConstantText;
import dev.texloom.editor.text.EditException;
import dev.texloom.editor.text.Splice;
import dev.texloom.grammar.source.Span;
import dev.texloom.grammar.tree.Expression;
import dev.texloom.grammar.tree.GraphStatement;
import dev.texloom.optimizer.ir.Constant;
import dev.texloom.optimizer.type.Basic;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** All the values of a graph that can be changed. */
public final class GraphControls {
    private final Map<String, ValueControl> byId = new LinkedHashMap<>();
    private final Map<String, GraphStatement.Param> params = new HashMap<>();
    private final Map<Span, Expression> argumentsByName = new HashMap<>();
    private final String text;

    /** An integer that is declared hides an option of its name. */
    private final Set<String> integers = new HashSet<>();

    public GraphControls(CheckedGraph graph) {
        text = graph.file().text();
        graph.bindings().forEach(this::survey);
        for (NodeInterface.Parameter port : graph.ports().parameters()) {
            add(new ValueControl(Optional.empty(), port, port.initial(), placeOf(port)));
        }
        for (Vertex vertex : graph.vertices()) {
            if (vertex instanceof Vertex.Instance instance) {
                instance.callee().ports().parameters().forEach(port -> addArgument(instance, port));
            }
        }
    }

    public List<Json> describe() {
        return byId.values().stream().map(ValueControl::describe).toList();
    }

    /** Those of the graph's own parameters that are chosen by name. */
    public List<Json> describeParameters(Predicate<String> chosen) {
        return byId.values().stream()
                .filter(control -> control.instance().isEmpty() && chosen.test(control.id()))
                .map(ValueControl::describe)
                .toList();
    }

    /** What a control's value is in the text. */
    Optional<Constant> valueOf(String id) {
        return Optional.ofNullable(byId.get(id)).map(ValueControl::value);
    }

    /** The splices, in the order of the text, that give controls the components listed under their ids. */
    public List<Splice> splices(Map<String, List<Double>> values) throws EditException {
        for (String id : values.keySet()) {
            if (!byId.containsKey(id)) {
                throw new EditException("the graph has no value `" + id + "` that can be changed");
            }
        }
        List<Splice> splices = new ArrayList<>();
        for (ValueControl control : byId.values()) {
            List<Double> numbers = values.get(control.id());
            Constant value = numbers == null ? control.value() : control.valueOf(numbers);
            if (!value.equals(control.value())) {
                write(control, value, splices);
            }
        }
        splices.sort(Comparator.comparingInt(Splice::start));
        return splices;
    }

    private void write(ValueControl control, Constant value, List<Splice> splices) throws EditException {
        Optional<String> option = option(control, value);
        String spelt = option.orElseGet(() -> ConstantText.spell(value));
        if (control.place() instanceof ValueControl.Written written) {
            Expression old = written.expression();
            boolean byName = option.isPresent() && old instanceof Expression.Name;
            splices.addAll(
                    byName
                            ? List.of(Splice.replacing(old.span(), spelt))
                            : ConstantText.rewrite(old, control.value(), value));
        } else if (control.place() instanceof ValueControl.NoDefault place) {
            splices.add(Splice.inserting(place.offset(), " = " + spelt));
        } else if (control.place() instanceof ValueControl.NotGiven place) {
            boolean first = place.first() && splices.stream().noneMatch(other -> other.start() == place.offset());
            splices.add(Splice.inserting(
                    place.offset(), (first ? "" : ", ") + control.port().name() + ": " + spelt));
        } else {
            throw new EditException("`" + control.id() + "` belongs to a node's file, and only graphs are written");
        }
    }

    private Optional<String> option(ValueControl control, Constant value) {
        List<String> options = control.port().annotations().options();
        if (value.type() != Basic.INT || value.number(0) < 0 || value.number(0) >= options.size()) {
            return Optional.empty();
        }
        return Optional.of(options.get((int) value.number(0)))
                .filter(name -> ReservedNames.isIdentifier(name) && !integers.contains(name));
    }

    private void survey(CheckedGraph.Binding binding) {
        Deque<Expression> pending = new ArrayDeque<>();
        if (binding.statement() instanceof GraphStatement.Let let) {
            pending.push(let.value());
        } else if (binding.statement() instanceof GraphStatement.Output output) {
            pending.push(output.value());
        } else if (binding.value().type() == Basic.INT || binding.value().type() == Basic.UINT) {
            integers.add(binding.name().text());
        }
        if (binding.statement() instanceof GraphStatement.Param param) {
            params.put(param.name().text(), param);
        }
        while (!pending.isEmpty()) {
            Expression next = pending.pop();
            if (next instanceof Expression.NodeCall call) {
                call.arguments()
                        .forEach(argument -> argumentsByName.put(argument.name().span(), argument.value()));
            }
            pending.addAll(next.children());
        }
    }

    private ValueControl.Destination placeOf(NodeInterface.Parameter port) {
        GraphStatement.Param param = params.get(port.name());
        if (param == null) {
            return new ValueControl.Nowhere();
        }
        Expression value = param.value();
        return value != null
                ? new ValueControl.Written(value)
                : new ValueControl.NoDefault(
                        afterLastToken(param.name().span().end(), param.span().end() - 1));
    }

    private void addArgument(Vertex.Instance instance, NodeInterface.Parameter port) {
        Optional<String> owner = Optional.of(instance.name());
        Vertex.Argument argument = instance.argument(port.name());
        if (argument == null && ConstantText.canSpell(port.type())) {
            List<Vertex.Argument> given = instance.arguments();
            Span last = given.isEmpty()
                    ? instance.called().span()
                    : given.get(given.size() - 1).valueSpan();
            int offset = afterLastToken(last.end(), instance.span().end() - 1);
            add(new ValueControl(owner, port, port.initial(), new ValueControl.NotGiven(offset, given.isEmpty())));
        } else if (argument != null && argument.value() instanceof Source.Literal literal) {
            Expression written = argumentsByName.get(argument.nameSpan());
            if (written != null && (ConstantText.isPlain(written) || namesOption(written, port))) {
                add(new ValueControl(owner, port, literal.value(), new ValueControl.Written(written)));
            }
        }
    }

    private boolean namesOption(Expression written, NodeInterface.Parameter port) {
        return written instanceof Expression.Name name
                && port.annotations().options().contains(name.text())
                && !integers.contains(name.text());
    }

    /** The end of the last token between two offsets, a trailing comma aside; {@code from} if there is none. */
    private int afterLastToken(int from, int to) {
        int end = from;
        for (int at = from; at < to; at++) {
            if (text.startsWith("//", at)) {
                at = text.indexOf('\n', at);
            } else if (text.startsWith("/*", at)) {
                at = text.indexOf("*/", at + 2) + 1;
            } else if (text.charAt(at) > ' ' && text.charAt(at) != ',') {
                end = at + 1;
            }
        }
        return end;
    }

    private void add(ValueControl control) {
        byId.put(control.id(), control);
    }
}
