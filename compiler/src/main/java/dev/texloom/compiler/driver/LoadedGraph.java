package dev.texloom.compiler.driver;

import dev.texloom.api.Graph;
import dev.texloom.api.Input;
import dev.texloom.api.Level;
import dev.texloom.api.Options;
import dev.texloom.api.Outcome;
import dev.texloom.api.Output;
import dev.texloom.api.Parameter;
import dev.texloom.api.Plan;
import dev.texloom.api.Shader;
import dev.texloom.api.Status;
import dev.texloom.compiler.graph.CheckedDefinition;
import dev.texloom.compiler.graph.CheckedGraph;
import dev.texloom.compiler.graph.NodeInterface;
import dev.texloom.compiler.graph.Vertex;
import dev.texloom.compiler.link.Linked;
import dev.texloom.compiler.link.Linker;
import dev.texloom.compiler.link.Selection;
import dev.texloom.grammar.diagnostic.Diagnostics;
import dev.texloom.grammar.diagnostic.SourceDiagnostic;
import dev.texloom.optimizer.ir.Box;
import dev.texloom.optimizer.ir.Constant;
import dev.texloom.optimizer.ir.Global;
import dev.texloom.optimizer.plan.Planner;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** The API's graph, with its model. */
public final class LoadedGraph implements Graph {
    private final CheckedDefinition definition;
    private final CheckedGraph model;
    private final List<Path> filesRead;

    public LoadedGraph(CheckedDefinition definition, List<Path> filesRead) {
        this.definition = definition;
        this.model = CheckedGraph.standingFor(definition);
        this.filesRead = List.copyOf(filesRead);
    }

    public static LoadedGraph of(Graph graph) {
        return (LoadedGraph) graph;
    }

    /** What the file holds: a node or a graph. */
    public CheckedDefinition definition() {
        return definition;
    }

    List<Path> filesRead() {
        return filesRead;
    }

    /** The graph, or the one that the node stands for. */
    public CheckedGraph model() {
        return model;
    }

    @Override
    public Outcome<Shader> compile(Options options) {
        Objects.requireNonNull(options);
        return Job.of(filesRead, () -> compileHere(options, new Diagnostics()));
    }

    /** The outputs that some options keep, and the values that they fix, without compiling. */
    public Outcome<Selection> select(Options options) {
        return Job.of(filesRead, () -> {
            Diagnostics diagnostics = new Diagnostics();
            Selection selection = new OptionChecker(model, options, diagnostics).selection();
            return diagnostics.hasErrors()
                    ? Outcomes.failure(Status.BAD_OPTIONS, diagnostics.all(), filesRead)
                    : Outcomes.success(selection, diagnostics.all(), filesRead);
        });
    }

    /** Compiles on this thread. The outcome has the warnings that the sink already holds. */
    Outcome<Shader> compileHere(Options options, Diagnostics diagnostics) {
        Outcome<LinkedGraph> linked = linkHere(options, Set.of(), diagnostics);
        return linked.value().isPresent()
                ? linked.value().get().compile(diagnostics)
                : Outcomes.failure(linked.status(), diagnostics.all(), filesRead);
    }

    @Override
    public Outcome<Plan> plan(Options options, int width, int height) {
        return plan(options, width, height, PlanKind.PLAIN);
    }

    @Override
    public Outcome<Plan> bakedPlan(Options options, int width, int height) {
        return plan(options, width, height, PlanKind.BAKED);
    }

    public Outcome<Plan> plan(Options options, int width, int height, PlanKind kind) {
        Objects.requireNonNull(options);
        return Job.of(filesRead, () -> planHere(options, width, height, kind, new Diagnostics()));
    }

    Outcome<Plan> planHere(Options options, int width, int height, PlanKind kind, Diagnostics diagnostics) {
        if (!new OptionChecker(model, options, diagnostics).admitPlan(width, height)) {
            return Outcomes.failure(Status.BAD_OPTIONS, diagnostics.all(), filesRead);
        }
        Diagnostics linking = new Diagnostics();
        Outcome<LinkedGraph> linked = linkHere(options, Set.of(), linking);
        Set<Integer> dimensions = linked.value()
                .map(graph -> dimensionParameters(graph, diagnostics))
                .orElse(Set.of());
        if (dimensions.isEmpty()) {
            diagnostics.reportAll(linking.all());
        } else {
            linked = linkHere(options, dimensions, diagnostics);
        }
        return linked.value().isPresent()
                ? linked.value().get().plan(Box.sized(width, height), kind, diagnostics)
                : Outcomes.failure(linked.status(), diagnostics.all(), filesRead);
    }

    /** The indices of the parameters that decide a raster's shape, which a plan has to fix. Each gets a warning. */
    private Set<Integer> dimensionParameters(LinkedGraph graph, Diagnostics diagnostics) {
        Set<Integer> places = new HashSet<>();
        Set<Global> deciding = Planner.dimensionParameters(graph.program());
        for (NodeInterface.Parameter port : graph.linked().ports().parameters()) {
            if (deciding.contains(Global.parameter(port.name(), port.initial()))) {
                places.add(model.ports().parameters().stream()
                        .map(NodeInterface.Parameter::span)
                        .toList()
                        .indexOf(port.span()));
                String message =
                        "`" + port.name() + "` decides the shape of a raster, so the plan is made for its default";
                diagnostics.report(SourceDiagnostic.warning(DriverCode.FIXED_PARAMETER, port.span(), message)
                        .withHelp("choose its value with `--set`, or make it a `const`"));
            }
        }
        return places;
    }

    /** Checks the options against the graph, and links the outputs that they select. */
    public Outcome<LinkedGraph> link(Options options) {
        return Job.of(filesRead, () -> linkHere(options, Set.of(), new Diagnostics()));
    }

    /** The parameters whose indices are in {@code defaulted} are fixed at their defaults. */
    private Outcome<LinkedGraph> linkHere(Options options, Set<Integer> defaulted, Diagnostics diagnostics) {
        OptionChecker choices = new OptionChecker(model, options, diagnostics);
        Optional<Target> target = choices.target();
        Selection selection = choices.selection();
        if (target.isEmpty() || diagnostics.hasErrors()) {
            return Outcomes.failure(Status.BAD_OPTIONS, diagnostics.all(), filesRead);
        }
        Map<String, Constant> fixed = new HashMap<>(selection.fixed());
        for (int place : defaulted) {
            NodeInterface.Parameter port = model.ports().parameters().get(place);
            fixed.put(port.name(), port.initial());
        }
        Linker.Expressions expressions =
                options.level() == Level.O0 ? Linker.Expressions.WRITTEN_OUT : Linker.Expressions.FUNCTIONS;
        Linked linked = Linker.link(model, new Selection(selection.outputs(), fixed), expressions, diagnostics);
        if (!target.get().hasDerivatives()) {
            linked.refuseDerivatives(target.get().name(), diagnostics);
        }
        return diagnostics.hasErrors()
                ? Outcomes.failure(Status.BAD_INPUT, diagnostics.all(), filesRead)
                : Outcomes.success(
                        new LinkedGraph(
                                name(),
                                linked,
                                target.get(),
                                options,
                                model.file().start(),
                                filesRead),
                        diagnostics.all(),
                        filesRead);
    }

    @Override
    public List<String> instances() {
        List<String> names = new ArrayList<>();
        for (Vertex vertex : model.vertices()) {
            if (CheckedGraph.isImage(vertex)) {
                names.add(vertex.name());
            }
        }
        return List.copyOf(names);
    }

    @Override
    public String name() {
        return definition.name();
    }

    @Override
    public String documentation() {
        return definition.ports().annotations().text();
    }

    @Override
    public Optional<String> group() {
        return definition.ports().annotations().group();
    }

    @Override
    public boolean tileable() {
        return definition.ports().annotations().tileable();
    }

    @Override
    public List<Input> inputs() {
        return Descriptions.inputs(definition.ports());
    }

    @Override
    public List<Parameter> parameters() {
        return Descriptions.parameters(definition.ports());
    }

    @Override
    public List<Output> outputs() {
        return Descriptions.outputs(definition.ports());
    }
}
