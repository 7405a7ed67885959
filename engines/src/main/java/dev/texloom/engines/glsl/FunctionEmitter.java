package dev.texloom.engines.glsl;

import dev.texloom.compiler.driver.Target;
import dev.texloom.compiler.emit.BodyPrinter;
import dev.texloom.compiler.emit.GlslSyntax;
import dev.texloom.compiler.emit.Lines;
import dev.texloom.compiler.json.Json;
import dev.texloom.compiler.name.Names;
import dev.texloom.engines.host.HostInterface;
import dev.texloom.engines.host.ReservedWords;
import dev.texloom.engines.host.Sections;
import dev.texloom.engines.lower.Globals;
import dev.texloom.engines.lower.Profile;
import dev.texloom.optimizer.ir.Builder;
import dev.texloom.optimizer.ir.Constant;
import dev.texloom.optimizer.ir.Function;
import dev.texloom.optimizer.ir.Global;
import dev.texloom.optimizer.ir.IrValue;
import dev.texloom.optimizer.ir.Program;
import dev.texloom.optimizer.type.Basic;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** A function to paste into any shader. It declares no uniform, and every name outside it begins with the graph's. */
public final class FunctionEmitter {
    private FunctionEmitter() {}

    public static Target.Emitted emit(Target.Request request) {
        HostInterface host = new HostInterface(request, HostInterface::isPlain);
        List<Global> arguments = host.arguments();
        Program program = Globals.pass(Profile.PORTABLE.lower(host.split(request.program())), arguments);
        String name = new Names(ReservedWords.embedded())
                .fresh(Names.legal(request.name()).isEmpty() ? "graph" : request.name());
        GlslSyntax syntax = new GlslSyntax(ReservedWords.embedded(), name + "_");
        syntax.names().claim(name);
        Function entry = program.entry();
        List<Function> overloads =
                host.parameters().isEmpty() ? List.of(entry) : List.of(entry, withDefaults(entry, arguments));
        syntax.declareTypesAndTables(new Program(overloads.get(overloads.size() - 1), List.of()));

        Lines code = new Lines();
        syntax.functions(program, code);
        for (Function overload : overloads) {
            syntax.define(overload, name);
            code.paragraph();
            syntax.function(overload, code);
        }
        Map<Global, Json> places = new HashMap<>();
        arguments.forEach(global -> places.put(global, Json.object().put("argument", 1 + places.size())));
        List<Optional<Json>> outputs = IntStream.range(0, program.outputs().size())
                .mapToObj(i -> BodyPrinter.returnsFirst(entry)
                        ? Json.object().put("returned", true)
                        : Json.object().put("argument", 1 + arguments.size() + i))
                .map(Optional::of)
                .toList();
        return new Target.Emitted(
                Sections.join(syntax.structs(), syntax.tables(), code),
                host.bindings(places, outputs, Map.of("function", name)));
    }

    private static Function withDefaults(Function entry, List<Global> globals) {
        Builder builder = new Builder();
        List<IrValue> arguments = new ArrayList<>(List.of(builder.parameter(Basic.VEC2, "uv")));
        for (Global global : globals) {
            Constant initial = global.initial();
            arguments.add(initial != null ? initial : builder.parameter(global.type(), global.name()));
        }
        List<IrValue> results = builder.call(entry, arguments);
        for (int i = 0; i < results.size(); i++) {
            builder.name(results.get(i), entry.header().resultNames().get(i));
        }
        return builder.finish(entry.header(), results);
    }
}
