/** Checks nodes and graphs, links them, and emits GLSL. */
module dev.texloom.compiler {
    requires static org.jspecify;
    requires dev.texloom.grammar;
    requires dev.texloom.optimizer;

    exports dev.texloom.api;
    exports dev.texloom.compiler.json to
            dev.texloom.engines,
            dev.texloom.preview,
            dev.texloom.cli;
    exports dev.texloom.compiler.library to
            dev.texloom.stdlib;

    uses dev.texloom.compiler.library.NodeLibrary;
}
