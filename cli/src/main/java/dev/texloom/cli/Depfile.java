package dev.texloom.cli;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The rules that tell Make and Ninja what each shader was made from. */
final class Depfile {
    private final Map<Path, List<Path>> rules = new LinkedHashMap<>();

    void add(Path shader, List<Path> filesRead) {
        rules.put(shader, filesRead);
    }

    boolean isEmpty() {
        return rules.isEmpty();
    }

    /**
     * Each source also gets an empty rule, so that Make does not stop once it is deleted. A used folder is a source
     * too, since a new file in it can hide a library node; but not if the command writes there, or no shader would ever
     * be newer than it.
     *
     * @param written every file that the command writes
     */
    String text(Collection<Path> written) {
        Set<Path> busyFolders = new HashSet<>();
        for (Path file : written) {
            busyFolders.add(file.toAbsolutePath().resolveSibling(".").normalize());
        }
        StringBuilder text = new StringBuilder();
        Set<String> sources = new LinkedHashSet<>();
        for (Map.Entry<Path, List<Path>> rule : rules.entrySet()) {
            text.append(escaped(rule.getKey())).append(':');
            for (Path source : rule.getValue()) {
                if (Files.exists(source)
                        && !busyFolders.contains(source.toAbsolutePath().normalize())) {
                    text.append(" \\\n  ").append(escaped(source));
                    sources.add(escaped(source));
                }
            }
            text.append('\n');
        }
        for (String source : sources) {
            text.append('\n').append(source).append(":\n");
        }
        return text.toString();
    }

    /** Make would read the characters that are refused as a recipe, an assignment or the end of the rule. */
    private static String escaped(Path path) {
        String name = path.toString().replace(File.separatorChar, '/');
        StringBuilder text = new StringBuilder();
        for (int at = 0; at < name.length(); at++) {
            char c = name.charAt(at);
            boolean drive = c == ':' && at == 1 && path.isAbsolute();
            if (c < ' ' || ";=|\\".indexOf(c) >= 0) {
                String shown = name.replaceAll("\\p{Cntrl}", "?");
                throw new UsageException("a depfile cannot spell the path `" + shown + "`", "rename the file");
            } else if (c == '$') {
                text.append('$');
            } else if (c == ' ' || c == '#' || (c == ':' && !drive)) {
                text.append('\\');
            }
            text.append(c);
        }
        return text.toString();
    }
}
