package dev.texloom.importers.materialmaker;

import dev.texloom.compiler.foreign.PortText;
import dev.texloom.compiler.name.Names;
import dev.texloom.importers.materialmaker.Generator.Outlet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Writes a shader as a node, together with the sources that are fused into it. */
final class ShaderTranslator {
    private final Project project;
    private final Generator root;
    private final Function<Generator, Dialect> dialects;
    private final InlinedSources inlined;
    private final NodeFile file = new NodeFile();
    private final Map<Generator, TemplateScope> expansions = new LinkedHashMap<>();
    private final Map<List<Object>, String> functions = new HashMap<>();
    private final Set<Generator> open = new HashSet<>();
    private final String text;

    ShaderTranslator(Project project, Generator root, Function<Generator, Dialect> dialects) {
        this.project = project;
        this.root = root;
        this.dialects = dialects;
        this.inlined = new InlinedSources(project.dataflow, List.of(root));
        file.globals.add(project.library.prelude());
        writeMain();
        this.text = file.text(documentation());
    }

    String text() {
        return text;
    }

    NodeFile file() {
        return file;
    }

    Project project() {
        return project;
    }

    InlinedSources inlined() {
        return inlined;
    }

    /** Whether no graph will call it. Every input is then a port, and the present values are the defaults. */
    boolean isStandalone() {
        return root.isRoot();
    }

    private String documentation() {
        String own = ShaderModel.documentation(root.model().json());
        String members =
                expansions.keySet().stream().skip(1).map(Generator::label).collect(Collectors.joining(", "));
        String pasted = pasted().entrySet().stream()
                .map(choice -> "`" + choice.getKey() + "` as " + choice.getValue())
                .collect(Collectors.joining(", "));
        return (own.isEmpty() ? root.title() : own)
                + (members.isEmpty() ? "" : "\nIt holds its sources: " + members + ".")
                + (pasted.isEmpty() ? "" : "\nThe import fixed " + pasted + ".");
    }

    /** What to call its file. A library's graph is often named like its main shader, and keeps the name. */
    String title() {
        String title = Names.legal(root.title());
        boolean taken = title.equalsIgnoreCase(Names.legal(root.parent().title()));
        return title + (taken ? "_shader" : "") + "_" + String.join("_", pasted().values());
    }

    /** The options whose code was pasted, by their parameters. */
    private Map<String, String> pasted() {
        Dialect dialect = dialects.apply(root);
        Map<String, String> pasted = new LinkedHashMap<>();
        for (ModelParameter parameter : dialect.model().parameters()) {
            if (dialect.isPasted(parameter)) {
                pasted.put(parameter.name(), parameter.argument(root.value(parameter.name())));
            }
        }
        return pasted;
    }

    private void writeMain() {
        TemplateScope expansion = expansion(root);
        List<ShaderModel.Outflow> outputs = expansion.model().outputs();
        open.add(root);
        boolean flat = outputs.stream().anyMatch(output -> output.type().isFlat() && needsCode(output));
        StringBuilder body = new StringBuilder(flat ? expansion.statements() : "");
        for (int port = 0; port < outputs.size(); port++) {
            ShaderModel.Outflow output = outputs.get(port);
            String value = output.type().isFlat()
                    ? expansion.expression(output)
                    : write(new Outlet(root, port)) + "(" + output.type().slice() + ")";
            String title = output.title().toLowerCase(Locale.ROOT).replaceFirst("^(output)?$", "result");
            PortText declared = PortText.of(output.type().value(), title, "").describedAs(output.documentation());
            body.append(file.output(output.type() == SignalType.F ? declared.annotated("@type gray") : declared) + " = "
                    + value + ";\n");
        }
        String turn = "vec2 uv = vec2(" + file.coordinate() + ".x, 1.0 - " + file.coordinate() + ".y);\n";
        file.add("void main() {\n" + (turn + body).indent(4) + "}");
    }

    private static boolean needsCode(ShaderModel.Outflow output) {
        return !output.expression().contains(TemplateScope.NO_CODE);
    }

    private TemplateScope expansion(Generator shader) {
        TemplateScope expansion = expansions.get(shader);
        if (expansion == null) {
            expansion = new TemplateScope(
                    this, shader, shader.equals(root) ? "" : shader.label(), expansions.size(), dialects.apply(shader));
            expansions.put(shader, expansion);
            file.add(expansion.declarations());
        }
        return expansion;
    }

    /** The name of the function that computes an output of a fused source. */
    String function(Outlet outlet) {
        String name = functions.get(List.of(outlet));
        if (name == null) {
            if (!open.add(outlet.node())) {
                throw Dataflow.cycle(outlet.node());
            }
            name = write(outlet);
            open.remove(outlet.node());
            functions.put(List.of(outlet), name);
        }
        return name;
    }

    private String write(Outlet outlet) {
        TemplateScope expansion = expansion(outlet.node());
        ShaderModel.Outflow output = expansion.model().outputs().get(outlet.port());
        String body =
                (needsCode(output) ? expansion.statements() : "") + "return " + expansion.expression(output) + ";";
        String name = file.claim(outlet.node().label() + "_at");
        file.add(output.type().value() + " " + name + "(" + output.type().coordinate() + " uv) {\n" + body.indent(4)
                + "}");
        return name;
    }

    /** The same, for a function that also takes the variations under which to compute it. */
    String variedFunction(Outlet outlet) {
        String source = function(outlet);
        SignalType type = project.dataflow.type(outlet);
        return functions.computeIfAbsent(List.of(outlet, "varied"), key -> {
            String name = file.claim(outlet.node().label() + "_varied");
            file.add(Snippets.fill(
                    "varied",
                    Map.of("NAME", name, "SOURCE", source, "VALUE", type.value(), "COORDINATE", type.coordinate())));
            return name;
        });
    }
}
