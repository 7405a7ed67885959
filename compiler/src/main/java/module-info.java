/** Checks nodes and graphs, links them, and emits GLSL. */
module dev.texloom.compiler {
    requires static org.jspecify;
}
