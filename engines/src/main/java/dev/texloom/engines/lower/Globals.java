package dev.texloom.engines.lower;

import dev.texloom.compiler.emit.Rewrite;
import dev.texloom.optimizer.ir.Builder;
import dev.texloom.optimizer.ir.Call;
import dev.texloom.optimizer.ir.Function;
import dev.texloom.optimizer.ir.Global;
import dev.texloom.optimizer.ir.IrValue;
import dev.texloom.optimizer.ir.Program;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Rewrites that change where a program's globals come from. */
public final class Globals {
    /** Builds what stands for a global, or gives the global back. */
    public interface GlobalSource {
        IrValue build(Builder builder, Global global);
    }

    private Globals() {}

    /** Has each function build the globals that it reads, once, at its start. */
    public static Program replace(Program program, GlobalSource source) {
        return Rewrite.program(program, (from, done) -> {
            GlobalRewrite rewrite = new GlobalRewrite(from, done);
            for (IrValue value : Rewrite.outsideValues(from)) {
                if (value instanceof Global global) {
                    rewrite.values.put(global, source.build(rewrite.builder(), global));
                }
            }
            return rewrite;
        });
    }

    /** Hands globals down as arguments. The entry takes them all after its coordinate, other functions those they need. */
    public static Program pass(Program program, List<Global> passed) {
        Map<Function, List<Global>> needs = new HashMap<>();
        for (Function function : program.functions()) {
            Set<IrValue> read = Rewrite.outsideValues(function);
            function.calls().forEach(call -> read.addAll(needs.getOrDefault(call.callee(), List.of())));
            needs.put(
                    function,
                    function == program.entry()
                            ? passed
                            : passed.stream().filter(read::contains).toList());
        }
        return Rewrite.functions(
                program, (from, done) -> new Passing(from, done, needs).function(asHelper(from.header())));
    }

    /** An image may take only its coordinate. */
    private static Function.Header asHelper(Function.Header header) {
        return new Function.Header(Function.Kind.HELPER, header.name(), header.instance(), header.resultNames());
    }

    private static class GlobalRewrite extends Rewrite {
        final Map<IrValue, IrValue> values = new HashMap<>();

        GlobalRewrite(Function from, Map<Function, Function> done) {
            super(from, new CleanupBuilder(), done);
        }

        Builder builder() {
            return to;
        }

        @Override
        protected IrValue copyOf(IrValue old) {
            return old instanceof Global ? values.getOrDefault(old, old) : super.copyOf(old);
        }
    }

    private static final class Passing extends GlobalRewrite {
        private final Map<Function, List<Global>> needs;

        Passing(Function from, Map<Function, Function> done, Map<Function, List<Global>> needs) {
            super(from, done);
            this.needs = needs;
        }

        @Override
        public List<IrValue> parameters() {
            List<IrValue> own = super.parameters();
            for (Global global : needs.getOrDefault(from, List.of())) {
                values.put(global, to.parameter(global.type(), global.name()));
            }
            return own;
        }

        @Override
        protected List<IrValue> call(Call call) {
            List<IrValue> arguments = new ArrayList<>(call.operands());
            arguments.addAll(needs.getOrDefault(call.callee(), List.of()));
            return to.call(callee(call), copiesOf(arguments));
        }
    }
}
