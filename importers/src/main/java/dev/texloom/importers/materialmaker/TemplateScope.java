package dev.texloom.importers.materialmaker;

import dev.texloom.compiler.foreign.PortText;
import dev.texloom.compiler.foreign.Quoting;
import dev.texloom.compiler.json.JsonValue;
import dev.texloom.compiler.name.Names;
import dev.texloom.importers.materialmaker.Generator.Inlet;
import dev.texloom.importers.materialmaker.Generator.Outlet;
import dev.texloom.importers.text.GlslScan;
import dev.texloom.importers.text.ImportException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** What the variables of one shader's templates stand for within a node. A port is declared when it is first used. */
final class TemplateScope implements Template.Substitutions {
    static final String NO_CODE = "@NOCODE";

    private static final int DEEPEST_DEFAULT = 32;

    /** Leaves room for the ports of one shader between those of the next. */
    private static final int RANKS = 2048;

    private final ShaderTranslator writer;
    private final NodeFile file;
    private final Project project;
    private final Generator shader;
    private final String prefix;
    private final int index;
    private final Dialect dialect;
    private final Map<String, String> renamed;
    private final Map<String, String> declared = new HashMap<>();

    /** What {@code $uv} is: last in the default of an input, and first in any other template. */
    private final Deque<String> coordinates = new ArrayDeque<>(List.of("uv"));

    /** Whether {@code uv} is the node's own coordinate, and not a function's parameter. */
    private boolean inMain;

    /**
     * Begins a shader.
     *
     * @param label what the names of its ports begin with; empty for the node's own shader, whose index is 0
     */
    TemplateScope(ShaderTranslator writer, Generator shader, String label, int index, Dialect dialect) {
        this.writer = writer;
        this.file = writer.file();
        this.project = writer.project();
        this.shader = shader;
        this.prefix = label.isEmpty() ? "" : label + "_";
        this.index = index;
        this.dialect = dialect;
        this.renamed = new HashMap<>(file.globals.add(project.library.globals(shader.model())));
        if (Dataflow.templates(shader).anyMatch(template -> template.contains(".texture"))) {
            renamed.putAll(Map.of("texture", "texture_downward", "textureLod", "texture_downward"));
        }
    }

    ShaderModel model() {
        return dialect.model();
    }

    String declarations() {
        String code = expand(model().instance());
        inMain = index == 0;
        return code;
    }

    /** The statements before the outputs, each line ended. */
    String statements() {
        String code = expand(model().code()).strip();
        return code.isEmpty() ? "" : code + "\n";
    }

    String expression(ShaderModel.Outflow output) {
        return expand(output.expression().replace(NO_CODE, "").strip());
    }

    private String expand(String template) {
        return GlobalCode.rename(Template.expand(template, this, project.translation, shader.json.span()), renamed);
    }

    @Override
    public String value(String name) {
        Optional<ModelParameter> parameter = model().parameter(name.replace(Choices.UNIFORM, ""));
        if (parameter.isPresent()) {
            return parameter(parameter.get(), name.endsWith(Choices.UNIFORM));
        }
        return switch (name) {
            case "uv" -> coordinates.getLast();
            case "time" -> "elapsed_time";
            case "name" -> index == 0 ? "node" : "node" + index;
            case "name_uv" -> "here";
            case "node_id" -> String.valueOf(index + 1);
            case "seed" -> seed();
            case "?1", "?2", "?3", "?4" -> "_controlled_variation_." + "xyzw".charAt(name.charAt(1) - '1');
            default ->
                model().parameter(name.replaceFirst("_size$", ""))
                        .filter(table -> !table.isPlain())
                        .map(table -> uniforms(table).get("_size"))
                        .or(() -> shader.namedParameter(name).map(this::namedParameter))
                        .orElse("unknown_" + Names.legal(name));
        };
    }

    private String once(String key, Supplier<String> declaration) {
        String name = declared.get(key);
        if (name == null) {
            name = declaration.get();
            declared.put(key, name);
        }
        return name;
    }

    private String uniform(PortText port, int rank, Function<CallingGraph, String> argument) {
        return once(
                "uniform " + port.name(),
                () -> file.uniform(port.named(prefix + port.name()), index * RANKS + rank, argument));
    }

    private String seed() {
        PortText port = PortText.of("float", "seed", Quoting.number(writer.isStandalone() ? shader.seed() : 0));
        String seed = once(
                "seed",
                () -> file.uniform(port.named(prefix + "seed"), (index + 1) * RANKS - 1, site -> site.seed(shader)));
        seed = writer.inlined().isVaried(shader) ? "(" + seed + " + fract(_seed_variation_))" : seed;
        return dialect.wholeSeed() ? "int(" + seed + ")" : seed;
    }

    private String namedParameter(Control control) {
        PortText port = project.controls.port(control, control.setting().value());
        return uniform(port, RANKS - 2, site -> ParameterValues.of(control, project, site));
    }

    private String parameter(ModelParameter parameter, boolean asUniform) {
        JsonValue value = shader.value(parameter.name());
        if (parameter.isChoice() && !asUniform) {
            return parameter.alternatives().isEmpty()
                    ? ""
                    : parameter.alternatives().get(parameter.chosen(value));
        }
        Optional<String> formula = parameter.formula(value);
        if (formula.isPresent() && (writer.isStandalone() || !ParameterValues.isArgument(shader, parameter, project))) {
            List<ModelParameter> floats = model().parameters().stream()
                    .filter(other -> other.type().equals("float"))
                    .toList();
            return "("
                    + Template.withRandomCalls(
                            formula.get(), floats.indexOf(parameter), project.translation, value.span())
                    + ")";
        }
        return once("value " + parameter.name(), () -> {
            Map<String, String> uniforms = uniforms(parameter);
            if (!Snippets.has(parameter.type())) {
                return Objects.requireNonNull(uniforms.get(""));
            }
            String function = file.claim(prefix + parameter.name() + "_at");
            Map<String, String> words = new HashMap<>(Map.of("NAME", function));
            uniforms.forEach((suffix, name) -> words.put(suffix.substring(1).toUpperCase(Locale.ROOT), name));
            file.add(Snippets.fill(parameter.type(), words));
            return function;
        });
    }

    /** Declares a parameter's uniforms, and returns their names by their suffixes. */
    private Map<String, String> uniforms(ModelParameter parameter) {
        // Uses of one model share a file if their defaults are the same.
        boolean own = writer.isStandalone()
                || index > 0
                || (!parameter.isPlain() && !shader.stock(parameter.name()).isPresent());
        JsonValue initial = own ? shader.value(parameter.name()) : shader.stock(parameter.name());
        List<PortText> ports = parameter.uniforms(initial);
        List<PortText> given = parameter.uniforms(shader.value(parameter.name()));
        Map<String, String> names = new HashMap<>();
        for (int part = 0; part < ports.size(); part++) {
            PortText port = ports.get(part);
            String literal = given.get(part).value();
            Function<CallingGraph, String> argument = site -> parameter.isPlain()
                    ? ParameterValues.computed(shader, parameter, project, site)
                            .orElse(
                                    literal.equals(port.value())
                                            ? ""
                                            : parameter.argument(shader.value(parameter.name())))
                    : literal;
            names.put(
                    port.name(),
                    uniform(
                            port.named(parameter.name() + port.name()),
                            model().parameters().indexOf(parameter),
                            argument));
        }
        return names;
    }

    @Override
    public boolean isInput(String name) {
        return model().inputIndex(name) >= 0;
    }

    @Override
    public String input(String name, String suffix, List<String> arguments) {
        int port = model().inputIndex(name);
        ShaderModel.Inflow input = model().inputs().get(port);
        Optional<Generator> source = project.dataflow.source(shader, port).map(Outlet::node);
        return switch (suffix) {
            case "texture" -> sampler(port);
            case "size" ->
                source.filter(Buffers::shrinks)
                        .map(buffer -> Buffers.size(buffer) + ".0")
                        .orElseGet(() -> "float(textureSize(" + sampler(port) + ", 0).x)");
            case "iteration" ->
                uniform(
                        PortText.of("int", name + "_iteration", "0"),
                        RANKS - 2,
                        site -> source.map(site::iteration).orElse(""));
            default -> arguments.isEmpty() ? "uncalled_" + Names.legal(name) : sample(port, input, arguments);
        };
    }

    private String sample(int port, ShaderModel.Inflow input, List<String> arguments) {
        String place = arguments.get(0);
        Outlet fused = writer.inlined().source(new Inlet(shader, port)).orElse(null);
        if (fused != null) {
            List<String> all = new ArrayList<>(arguments);
            if (all.size() == 2) {
                all.add("_controlled_variation_");
            }
            String function = all.size() == 1 ? writer.function(fused) : writer.variedFunction(fused);
            return project.dataflow.type(fused).convert(function + "(" + String.join(", ", all) + ")", input.type());
        }
        if (!isPort(port, input)) {
            return fallback(input, place);
        }
        if (inMain && place.equals("uv")) {
            return GlslScan.MARK + "texture(" + sampler(port) + ", " + file.coordinate() + ")"
                    + input.type().swizzle();
        }
        return "texture_downward(" + sampler(port) + ", " + place + ")"
                + input.type().swizzle();
    }

    /** An unconnected input stays a port if the call can give it its default. */
    private boolean isPort(int port, ShaderModel.Inflow input) {
        return input.type().isFlat()
                && (writer.isStandalone()
                        || project.dataflow.source(shader, port).isPresent()
                        || (index == 0 && ParameterValues.isArgument(shader, input, project)));
    }

    private String fallback(ShaderModel.Inflow input, String place) {
        if (coordinates.size() > DEEPEST_DEFAULT) {
            throw ImportException.pastLimit(
                    shader.json.span(), DEEPEST_DEFAULT, "defaults of inputs that read one another");
        }
        coordinates.addLast(place.matches("\\w+") ? place : "(" + place + ")");
        String value = Template.expand(input.fallback(), this, project.translation, shader.json.span());
        coordinates.removeLast();
        return input.type().value() + "(" + value + ")";
    }

    private String sampler(int port) {
        ShaderModel.Inflow input = shader.model().inputs().get(port);
        PortText image = PortText.image(input.name().matches("in(put)?") ? "source" : input.name())
                .describedAs(input.documentation());
        return once(
                "input " + port,
                () -> file.uniform(
                        (input.type() == SignalType.F ? image.annotated("@type gray") : image)
                                .named(prefix + image.name()),
                        index * RANKS + port,
                        site -> project.dataflow.source(shader, port).isPresent()
                                ? site.argument(new Inlet(shader, port), input.type())
                                        .orElse("")
                                : ParameterValues.isArgument(shader, input, project)
                                        ? ParameterValues.fallback(shader, input, project, site)
                                        : ""));
    }
}
