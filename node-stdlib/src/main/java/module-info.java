/** The library of nodes, which the compiler finds as a service. */
module dev.texloom.stdlib {
    requires static org.jspecify;
    requires dev.texloom.compiler;

    provides dev.texloom.compiler.library.NodeLibrary with
            dev.texloom.stdlib.StandardLibrary;
}
