package dev.texloom.importers.isf;

import dev.texloom.compiler.foreign.IsfDeclarations;
import dev.texloom.compiler.foreign.IsfHeader;
import dev.texloom.compiler.foreign.IsfHeader.IsfPass;
import dev.texloom.compiler.foreign.PortText;
import dev.texloom.compiler.foreign.Quoting;
import dev.texloom.compiler.json.JsonValue;
import dev.texloom.grammar.source.SourceFile;
import dev.texloom.grammar.source.Span;
import dev.texloom.importers.text.GlslScan;
import dev.texloom.importers.text.GraphText;
import dev.texloom.importers.text.ImportException;
import dev.texloom.importers.text.Namespace;
import dev.texloom.importers.text.RasterCalls;
import dev.texloom.importers.text.Translation;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Imports a shader as a node, or as a graph if it has several passes or pictures of its own. */
public final class IsfImport {
    private static final int LONGEST_FORMULA = 1000;
    private static final String FORMULA = "a short formula of numbers, `$WIDTH`, `$HEIGHT` and inputs";

    /** A word of the formula for a pass's size. */
    private static final Pattern TERM = Pattern.compile(
            "\\$(\\w+)|(\\d+\\.\\d*|\\.\\d+)|(\\d+)|\\b(?:floor|ceil|round|min|max|abs|pow|sqrt)\\b|[-+*/(), ]");

    private final Translation translation;
    private final IsfHeader header;
    private final GraphText graph;
    private final Namespace names = new Namespace();

    /** What each of the node's ports is given: a port of the graph, or what a pass has drawn so far. */
    private final Map<String, String> arguments = new LinkedHashMap<>();

    private IsfImport(Translation translation, IsfHeader header) {
        this.translation = translation;
        this.header = header;
        this.graph = new GraphText(header.description());
    }

    public static void run(Translation translation) {
        SourceFile file = translation.read(translation.file());
        Span comment = IsfHeader.find(file)
                .orElseThrow(() -> ImportException.invalid(file.start(), "this file has no ISF header")
                        .withHelp("a fragment shader is a node as it stands, and needs no import"));
        new IsfImport(translation, IsfHeader.read(comment)).write();
    }

    private void write() {
        header.lacks().forEach(translation::warn);
        List<IsfPass> passes = header.passes();
        boolean sized = passes.size() > 1
                || passes.get(0).json().has("WIDTH")
                || passes.get(0).json().has("HEIGHT");
        String code = code();
        IsfDeclarations declarations = new IsfDeclarations(header, code);
        String text = Quoting.comment("///", header.description()) + "\n" + declarations.text(sized);
        text = text.stripLeading() + "\n" + code.strip() + "\n";
        if (!sized && header.pictures().isEmpty()) {
            translation.compiles(text, translation.stem(), header.span());
            translation.setMain(".glsl", text);
            return;
        }
        String node = translation.addNode(translation.stem(), ".glsl", text);
        translation.compiles(text, node, header.span());
        String output = names.claim("result");
        header.ports().forEach(this::declare);
        for (IsfPass pass : passes) {
            if (declarations.uses(pass.target())) {
                arguments.putIfAbsent(PortText.portName(pass.target()), "vec4(0.0)");
            }
        }
        String drawn = "";
        for (int index = 0; index < passes.size(); index++) {
            IsfPass pass = passes.get(index);
            translation.countNode(pass.json().span());
            String sides = side(pass, "WIDTH") + ", " + side(pass, "HEIGHT");
            String size = sides.equals("resolution.x, resolution.y") ? "" : "max(floor(vec2(" + sides + ")), 1.0)";
            Map<String, String> own = new LinkedHashMap<>();
            if (declarations.uses("PASSINDEX")) {
                own.put("PASSINDEX", String.valueOf(index));
            }
            if (sized) {
                own.put("RENDERSIZE", size.isEmpty() ? "resolution" : size);
            }
            own.putAll(arguments);
            drawn = GraphText.call(node, own);
            translation.spend(drawn.length(), pass.json().span());
            if (index + 1 < passes.size() || !size.isEmpty()) {
                drawn = store(pass, drawn, size);
            }
        }
        graph.output(PortText.of("", output, drawn));
        translation.setMain(graph);
    }

    private String code() {
        String fragment = GlslScan.clean(header.code());
        Path beside = translation.file().resolveSibling(translation.stem() + ".vs");
        if (!Files.exists(beside)) {
            return fragment;
        }
        SourceFile vertex = translation.read(beside);
        Matcher move = Pattern.compile("gl_Position(\\.\\w+)?\\s*[-+*/]?=(?!=)")
                .matcher(GlslScan.withoutComments(vertex.text()));
        if (move.find()) {
            translation.lacks(
                    new Span(vertex, move.start(), move.end()),
                    "this vertex shader moves the corners of the picture",
                    "the picture stays where it is");
        }
        return VertexStage.join(GlslScan.clean(vertex.text()), fragment);
    }

    private void declare(PortText port) {
        String name = names.claim(port.name());
        JsonValue path = header.pictures().get(port.name());
        graph.port(port.named(name)
                .withValue(path == null ? port.value() : translation.picture(path.text(), path.span())));
        arguments.put(PortText.portName(port.name()), name);
    }

    /** Unless a pass asks for floats, its buffer holds only 0 to 1. */
    private String store(IsfPass pass, String drawn, String size) {
        String name = names.claim(pass.target().isEmpty() ? "pass" : pass.target());
        String source = names.claim(name + "_pass");
        graph.let(source, drawn, pass.json().get("DESCRIPTION").text(""));
        String stored = pass.floats() ? source : "clamp(" + source + ", 0.0, 1.0)";
        graph.let(name, RasterCalls.raster(stored, new RasterCalls.Grid(size, true, false)), "");
        arguments.replace(PortText.portName(pass.target()), name);
        return name;
    }

    /** A pass's width or height, as an expression of floats. */
    private String side(IsfPass pass, String side) {
        JsonValue written = pass.json().get(side);
        String formula = written.isNumber() ? Quoting.number(written.number()) : written.text("$" + side);
        if (formula.length() > LONGEST_FORMULA
                || formula.contains("//")
                || formula.contains("/*")
                || !isNumeric(formula)) {
            throw written.expected(FORMULA);
        }
        StringBuilder expression = new StringBuilder();
        Matcher term = TERM.matcher(formula);
        for (int at = 0; at < formula.length(); at = term.end()) {
            if (!term.region(at, formula.length()).lookingAt()) {
                throw written.expected(FORMULA);
            }
            expression.append(
                    term.group(1) != null
                            ? variable(term.group(1), written)
                            : term.group() + (term.group(3) != null ? ".0" : ""));
        }
        return expression.toString();
    }

    private boolean isNumeric(String formula) {
        String value = formula.replaceAll("\\$\\w+", "gl_FragCoord.x");
        return GlslScan.closing("(" + value + ")", 0) == value.length() + 1
                && GlslScan.split(value).size() == 1
                && translation
                        .check("void main() { gl_FragColor = vec4(float(" + value + ")); }")
                        .isEmpty();
    }

    private String variable(String name, JsonValue formula) {
        if (name.equals("WIDTH") || name.equals("HEIGHT")) {
            return name.equals("WIDTH") ? "resolution.x" : "resolution.y";
        }
        PortText input = header.ports().stream()
                .filter(port -> port.name().equals(name) && !port.isImage())
                .findFirst()
                .orElseThrow(() -> formula.expected("a formula of the header's inputs, which `$" + name + "` is not"));
        return "float(" + arguments.get(PortText.portName(input.name())) + ")";
    }
}
