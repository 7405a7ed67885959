package dev.texloom.compiler.link;

import dev.texloom.compiler.graph.CheckedNode;
import dev.texloom.compiler.graph.NodeInterface;
import dev.texloom.compiler.graph.Vertex;
import dev.texloom.compiler.lower.Site;
import dev.texloom.compiler.lower.Template;
import dev.texloom.optimizer.ir.Builder;
import dev.texloom.optimizer.ir.Constant;
import dev.texloom.optimizer.ir.Function;
import dev.texloom.optimizer.ir.Instantiation;
import dev.texloom.optimizer.ir.Origin;
import dev.texloom.optimizer.ir.Value;
import dev.texloom.optimizer.type.Basic;
import java.util.ArrayList;
import java.util.List;

/** Makes the function of one vertex from its template. What it reads comes as its parameters, then its inputs. */
final class Images {
    private Images() {}

    /** An image that drives a parameter is read where the node runs, and holds for the whole of that run. */
    static Signal instance(String name, Vertex.Instance instance, CheckedNode node, List<Signal> read) {
        Builder builder = new Builder();
        builder.at(new Origin(name, new Site(instance.span())));
        Value coordinate = builder.parameter(Basic.VEC2, "uv");
        Sampling sampling = new Sampling(builder, coordinate);
        List<NodeInterface.Parameter> parameters = node.ports().parameters();
        List<Value> arguments = new ArrayList<>(parameters.size() + 1);
        arguments.add(coordinate);
        for (int i = 0; i < parameters.size(); i++) {
            Value value = sampling.read(read.get(i), parameters.get(i).type());
            arguments.add(builder.copy(value, name + "_" + parameters.get(i).name()));
        }
        List<Value> results = inline(node.template(), name, read, builder, arguments);
        List<String> outputs = NodeInterface.names(node.ports().outputs());
        return new Signal.Result(
                builder.finish(new Function.Header(Function.Kind.IMAGE, name, name, outputs), results), 0);
    }

    /** What does not vary is a constant if it folds, and otherwise a function that each reader calls. */
    static Signal calculation(String name, Vertex.Calculation calculation, List<Signal> read) {
        boolean varies = !calculation.sampled().isEmpty();
        for (Signal signal : read) {
            varies |= signal.varies();
        }
        Builder builder = varies ? new Builder() : new FoldingBuilder();
        builder.at(new Origin(name, new Site(calculation.span())));
        Value coordinate = varies ? builder.parameter(Basic.VEC2, "uv") : Constant.zero(Basic.VEC2);
        Sampling sampling = new Sampling(builder, coordinate);
        List<Value> arguments = new ArrayList<>();
        arguments.add(coordinate);
        for (int i = 0; i < calculation.operands().size(); i++) {
            arguments.add(
                    sampling.read(read.get(i), calculation.operands().get(i).type()));
        }
        List<Value> results = inline(calculation.template(), name, read, builder, arguments);
        if (!varies && results.get(0) instanceof Constant constant) {
            return new Signal.Fixed(constant);
        }
        Function.Kind kind = varies ? Function.Kind.IMAGE : Function.Kind.HELPER;
        return new Signal.Result(builder.finish(new Function.Header(kind, name, name, List.of("")), results), 0);
    }

    private static List<Value> inline(
            Template template, String name, List<Signal> read, Builder builder, List<Value> arguments) {
        List<Signal> images = read.subList(read.size() - template.inputs().size(), read.size());
        return Instantiation.inline(template.main(), name, Sampling.bindings(template, images), builder, arguments);
    }
}
