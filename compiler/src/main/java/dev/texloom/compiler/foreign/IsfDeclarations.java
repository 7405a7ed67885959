package dev.texloom.compiler.foreign;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The declarations that an ISF host would add to a shader, as a node's source. It declares only the host's names that
 * the shader uses.
 */
public final class IsfDeclarations {
    private static final Pattern WORD = Pattern.compile("\\w+");
    private static final Pattern DECLARED = Pattern.compile("(?m)^(?:#define|(?:uniform |in )?\\w+) (\\w+)");

    private final IsfHeader header;
    private final Set<String> words = new HashSet<>();

    /** Takes all the code that will follow the declarations. */
    public IsfDeclarations(IsfHeader header, String code) {
        this.header = header;
        mention(code);
    }

    public boolean uses(String name) {
        return words.contains(name);
    }

    /**
     * The declarations.
     *
     * @param sized whether {@code RENDERSIZE} is a parameter, for passes of other sizes than the picture's
     */
    public String text(boolean sized) {
        StringBuilder text = new StringBuilder("in vec2 isf_FragNormCoord;\n");
        text.append(
                sized ? "uniform vec2 RENDERSIZE;\n" : "uniform vec2 u_resolution;\n#define RENDERSIZE u_resolution\n");
        if (sized && uses("gl_FragCoord")) {
            text.append("#define gl_FragCoord vec4(isf_FragNormCoord * RENDERSIZE, 0.5, 1.0)\n");
        }
        text.append(builtIns()).append('\n');
        for (PortText port : ports().values()) {
            text.append(port.asForeignUniform());
            text.append(port.isImage() ? imageFacts(port.name()) : "");
        }
        return text.toString();
    }

    private Map<String, PortText> ports() {
        Map<String, PortText> ports = new LinkedHashMap<>();
        header.ports().forEach(port -> ports.putIfAbsent(port.name(), port));
        for (IsfHeader.IsfPass pass : header.passes()) {
            if (uses(pass.target())) {
                ports.putIfAbsent(pass.target(), PortText.image(pass.target()).describedAs("What a pass has drawn."));
            }
        }
        if (uses("PASSINDEX")) {
            int last = header.passes().size() - 1;
            PortText index = PortText.of("int", "PASSINDEX", String.valueOf(last));
            ports.put(index.name(), index.describedAs("The pass to draw.").withRange(0, last));
        }
        return ports;
    }

    /** Hosts declare these beside each image, and a few shaders read them. */
    private String imageFacts(String image) {
        String size = "vec2(textureSize(" + image + ", 0))";
        StringBuilder text = new StringBuilder();
        for (List<String> fact : List.of(
                List.of("imgRect", "vec4(0.0, 0.0, " + size + ")"),
                List.of("imgSize", size),
                List.of("flip", "false"))) {
            String name = "_" + image + "_" + fact.get(0);
            text.append(uses(name) ? "#define " + name + " " + fact.get(1) + "\n" : "");
        }
        return text.toString();
    }

    /** The paragraphs of {@code isf.glsl} that are needed. Each uses only those before it. */
    private String builtIns() {
        List<String> paragraphs = List.of(resource().split("\n\n", -1));
        StringBuilder text = new StringBuilder();
        for (int i = paragraphs.size() - 1; i >= 0; i--) {
            String paragraph = paragraphs.get(i).strip();
            if (DECLARED.matcher(paragraph).results().anyMatch(name -> uses(name.group(1)))) {
                mention(paragraph.replaceAll("//.*", ""));
                text.insert(0, "\n" + paragraph + "\n");
            }
        }
        return text.toString();
    }

    private void mention(String code) {
        for (Matcher word = WORD.matcher(code); word.find(); ) {
            words.add(word.group());
        }
    }

    private static String resource() {
        try (InputStream stream = Objects.requireNonNull(IsfDeclarations.class.getResourceAsStream("isf.glsl"))) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8).replace("\r", "");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
