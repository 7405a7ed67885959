/** Targets for other shading languages and for engines. The compiler finds them as a service. */
module dev.texloom.engines {
    requires static org.jspecify;
    requires com.palantir.javapoet;
    requires dev.texloom.compiler;
    requires dev.texloom.grammar;
    requires dev.texloom.optimizer;
    requires java.compiler;
    requires org.lwjgl;
    requires org.lwjgl.shaderc;
    requires org.lwjgl.spvc;

    provides dev.texloom.compiler.driver.Target.Provider with
            dev.texloom.engines.Engines;
}
