/** The local page that shows a graph as it is edited. */
module dev.texloom.preview {
    requires static org.jspecify;
    requires dev.texloom.compiler;
    requires dev.texloom.grammar;
    requires dev.texloom.optimizer;
    requires jdk.httpserver;
    requires org.eclipse.elk.alg.layered;
    requires org.eclipse.elk.core;
    requires org.eclipse.elk.graph;
    requires org.eclipse.emf.common;
    requires org.eclipse.emf.ecore;

    exports dev.texloom.preview to
            dev.texloom.cli;
}
