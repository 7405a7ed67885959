package dev.texloom.compiler.library;

import java.util.List;
import java.util.Optional;

/**
 * A tree of files that every graph can call and every node can include, with no {@code use}.
 *
 * <p>A provider is declared twice, so that it is found on the module path and on the class path: by {@code provides}
 * in its {@code module-info.java}, and in {@code META-INF/services}. It is called from several threads.
 */
public interface NodeLibrary {
    /** Where {@code #include <name>} looks. */
    String INCLUDE_FOLDER = "include/";

    /**
     * The paths of the nodes and subgraphs, such as {@code noise/perlin.glsl}. A file's stem is its node's name. This
     * is on the path of every compile that calls the library, so it must not open the files.
     */
    List<String> nodeFiles();

    /**
     * The bytes of a node or of an include, or empty if there is no such file.
     *
     * @param path from the library's root, with {@code /} between its parts and no {@code .} or {@code ..} among them
     */
    Optional<byte[]> read(String path);
}
