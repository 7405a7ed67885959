package dev.texloom.editor.workspace;

import dev.texloom.compiler.file.FileKind;
import dev.texloom.compiler.json.Json;
import dev.texloom.compiler.json.JsonValue;
import dev.texloom.editor.diagram.Card;
import dev.texloom.editor.diagram.CardLayout;
import dev.texloom.editor.diagram.Wiring;
import dev.texloom.editor.edit.EditResult;
import dev.texloom.editor.edit.GraphGestures;
import dev.texloom.editor.language.SourceAnalysis;
import dev.texloom.editor.text.EditException;
import dev.texloom.grammar.source.SourceFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Makes gestures on copies of the examples in memory. A new Java process is several times slower at its first ones, and
 * can load and compile that code while the browser starts.
 */
public final class GestureWarmUp {
    private GestureWarmUp() {}

    /** Returns the examples' texts with a card duplicated and deleted in each. An interrupt ends it early. */
    public static List<String> run(Workspace workspace) {
        List<String> edited = new ArrayList<>();
        try {
            for (String example : Templates.list("examples")) {
                if (FileKind.of(example) == FileKind.GRAPH
                        && !Thread.currentThread().isInterrupted()) {
                    SourceFile file = Templates.example(example.replace("examples/", Templates.EXAMPLES));
                    edited.add(
                            duplicateAndDelete(workspace, workspace.language().analyze(file)));
                }
            }
        } catch (IOException | EditException unavailable) {
            // The user's first gestures then take longer.
        }
        return edited;
    }

    private static String duplicateAndDelete(Workspace workspace, SourceAnalysis graph) throws EditException {
        Card last = new Wiring(graph.graph().orElseThrow())
                .cards().stream().reduce((earlier, later) -> later).orElseThrow();
        EditResult duplicated = perform(workspace, graph, "duplicate", List.of(last.id()));
        return perform(workspace, graph.withText(duplicated.text()), "delete", duplicated.selection())
                .text();
    }

    private static EditResult perform(Workspace workspace, SourceAnalysis graph, String kind, List<String> cards)
            throws EditException {
        Snapshot snapshot = new Snapshot(graph, new CardLayout());
        Json.write(snapshot.describe(Json.object()));
        JsonValue gesture =
                JsonValue.parse(Json.write(Json.object().put("kind", kind).put("cards", cards)));
        return new GraphGestures(graph, snapshot.corners(), new FolderAccess(workspace.folder())).perform(gesture);
    }
}
