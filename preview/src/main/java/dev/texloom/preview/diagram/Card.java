package dev.texloom.preview.diagram;

import dev.texloom.compiler.json.Json;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A box of the diagram. Its sizes are those of the page's style sheet, in CSS pixels.
 *
 * @param detail the node that it calls, its expression, or its type
 * @param pictured whether it is an image, and has a thumbnail
 */
record Card(
        Kind kind,
        String name,
        String detail,
        String documentation,
        int line,
        boolean pictured,
        List<Port> inlets,
        List<Port> outlets) {
    private static final int TAG_WIDTH = 116;
    private static final int TAG_HEIGHT = 32;
    private static final int HEADER = 42;
    private static final int THUMBNAIL = 88;
    private static final int LABELS = 66;
    private static final int MARGIN = 8;
    private static final int ROW = 17;

    enum Kind {
        INSTANCE,
        EXPRESSION,
        PARAM,
        INPUT,
        PROVIDED,
        OUTPUT
    }

    /**
     * The end of a wire.
     *
     * @param type what colours it: {@code gray}, {@code color}, {@code normal}, {@code any}, or {@code value} for what is
     *     the same at every pixel
     */
    record Port(String name, String type, String documentation) {}

    /** A card that only stands for a name has its one port beside that name. */
    private boolean isTag() {
        return kind != Kind.INSTANCE && kind != Kind.EXPRESSION;
    }

    /** The inlets' names, the thumbnail and the outlets' names stand side by side. */
    int width() {
        return isTag() ? TAG_WIDTH : column(inlets) + THUMBNAIL + column(outlets);
    }

    private static int column(List<Port> ports) {
        return ports.stream().allMatch(port -> port.name.isEmpty()) ? MARGIN : LABELS;
    }

    int height() {
        int rows = ROW * Math.max(inlets.size(), outlets.size());
        return isTag() ? TAG_HEIGHT : HEADER + Math.max(rows, pictured ? THUMBNAIL : 0) + MARGIN;
    }

    /** How far below the card's top the middle of a row of ports is. */
    int portOffset(int row) {
        return isTag() ? TAG_HEIGHT / 2 : HEADER + ROW * row + ROW / 2;
    }

    Json describe() {
        return Json.object()
                .put("kind", kind)
                .put("name", name)
                .put("detail", detail)
                .put("documentation", documentation)
                .put("line", line)
                .put("pictured", pictured)
                .put("indent", column(inlets))
                .put("width", width())
                .put("height", height())
                .put("inlets", describe(inlets))
                .put("outlets", describe(outlets));
    }

    private List<Json> describe(List<Port> ports) {
        return IntStream.range(0, ports.size())
                .mapToObj(row -> Json.object()
                        .put("name", ports.get(row).name)
                        .put("type", ports.get(row).type)
                        .put("documentation", ports.get(row).documentation)
                        .put("y", portOffset(row)))
                .toList();
    }
}
