package dev.texloom.cli;

import dev.texloom.api.Outcome;
import dev.texloom.api.Shader;
import dev.texloom.api.Status;
import dev.texloom.api.Texloom;
import dev.texloom.compiler.driver.CompiledShader;
import dev.texloom.optimizer.ir.TextForm;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code texloom compile}. It uses picocli for annotations only, so that {@link PlainCompile} can run it without. */
@Command(name = "compile", description = "Compile graphs or nodes to shaders.")
final class CompileCommand implements Action {
    /** The targets, looked up only when the help is shown. */
    static final class Targets implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Texloom.targets().iterator();
        }
    }

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "A .tgraph file, or a node's GLSL file.")
    List<Path> files = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "PATH",
            description = "The file to write in place of standard output. With several files, a folder that gets"
                    + " <stem>.frag, <stem>.comp and so on.")
    @Nullable
    String output;

    @Option(
            names = "--target",
            paramLabel = "TARGET",
            completionCandidates = Targets.class,
            description = "One of ${COMPLETION-CANDIDATES}. Default: glsl.")
    String target = "glsl";

    @Option(
            names = "--dump-ir",
            description = "Give the optimized IR in place of the shader; in a folder, as <stem>.ir.")
    boolean dumpIr;

    @Mixin
    ShaderOptions shader = new ShaderOptions();

    @Override
    public Status run(Terminal terminal) {
        if (files.size() > 1 && output == null) {
            throw new UsageException("several files cannot all go to standard output", "name a folder with `-o`");
        }
        Destinations.requireDistinctStems(files);
        List<Outcome<Shader>> outcomes = Texloom.compile(files, shader.options().withTarget(target));
        Set<Path> sources = new LinkedHashSet<>(files);
        for (Outcome<Shader> outcome : outcomes) {
            sources.addAll(outcome.filesRead());
        }
        Status status = Status.OK;
        for (Outcome<Shader> outcome : outcomes) {
            status = Action.worse(status, terminal.report(outcome));
            if (outcome.value().isPresent()) {
                status = Action.worse(status, deliver(terminal, outcome.value().get(), sources));
            }
        }
        return status;
    }

    private Status deliver(Terminal terminal, Shader compiled, Set<Path> sources) {
        byte[] content = dumpIr
                ? TextForm.of(CompiledShader.of(compiled).optimized()).getBytes(StandardCharsets.UTF_8)
                : compiled.bytes();
        if (output == null) {
            terminal.print(content);
            return Status.OK;
        }
        String name = compiled.name() + "." + (dumpIr ? "ir" : compiled.extension());
        return Destinations.write(terminal, destination(output, name), content, sources);
    }

    private Path destination(String given, String nameInFolder) {
        Path path = Destinations.path(given);
        boolean folder =
                files.size() > 1 || given.endsWith("/") || given.endsWith(File.separator) || Files.isDirectory(path);
        return folder ? path.resolve(nameInFolder) : path;
    }
}
