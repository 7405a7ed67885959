package dev.texloom.optimizer.fuse;

import dev.texloom.optimizer.builtin.Op;
import dev.texloom.optimizer.ir.Call;
import dev.texloom.optimizer.ir.Constant;
import dev.texloom.optimizer.ir.Function;
import dev.texloom.optimizer.ir.IrValue;
import dev.texloom.optimizer.ir.Lane;
import dev.texloom.optimizer.ir.Local;
import dev.texloom.optimizer.ir.Origin;
import dev.texloom.optimizer.pass.ProgramRewriter;
import dev.texloom.optimizer.pass.SimplifyingRewriter;
import dev.texloom.optimizer.schedule.Evaluation;
import dev.texloom.optimizer.schedule.LoopNest;
import dev.texloom.optimizer.schedule.Read;
import dev.texloom.optimizer.schedule.Slot;
import dev.texloom.optimizer.schedule.Stage;
import dev.texloom.optimizer.simplify.Simplifier;
import dev.texloom.optimizer.stencil.Tap;
import dev.texloom.optimizer.type.Scalar;
import dev.texloom.optimizer.type.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Writes the code of one stage at one place: its evaluations, with each tap replaced by what serves it. */
final class StageWriter {
    /** What all the stages of one nest share. {@code stores} has those of the stages that are written already. */
    record Context(NestIndex nest, ProgramRewriter rewriter, Map<Stage, Store> stores) {}

    private final Context context;
    private final NestIndex nest;
    private final Simplifier builder;
    private final IrValue coordinate;
    private final IrValue cell;
    private final TableIndex entry;
    private final Map<Evaluation, List<IrValue>> computed = new HashMap<>();

    StageWriter(Context context, Simplifier builder, IrValue coordinate, IrValue cell, TableIndex entry) {
        this.context = context;
        this.nest = context.nest();
        this.builder = builder;
        this.coordinate = coordinate;
        this.cell = cell;
        this.entry = entry;
        builder.name(coordinate, "at");
    }

    /** The root's results, or the value of each slot of any other stage. */
    List<IrValue> write(Stage stage) {
        List<IrValue> results = write(nest.head(stage));
        if (stage.domain() instanceof Stage.Root) {
            return results;
        }
        computed.put(nest.head(stage), results);
        List<IrValue> values = new ArrayList<>();
        for (LoopNest.Stored store : nest.stored(stage)) {
            for (Slot slot : store.slots()) {
                IrValue whole =
                        Objects.requireNonNull(computed.get(store.value())).get(slot.result());
                values.add(Lane.narrow(builder, whole, slot.lanes()));
            }
        }
        return values;
    }

    private List<IrValue> write(Evaluation evaluation) {
        for (Evaluation earlier : nest.prelude(evaluation)) {
            computed.put(earlier, write(earlier));
        }
        Function function = evaluation.function();
        builder.at(new Origin(function.header().instance(), null));
        List<IrValue> place = List.of(TableIndex.moved(builder, coordinate, evaluation.shift()));
        List<IrValue> results =
                evaluation.staysCall() ? builder.call(function, place) : new StageRewriter(evaluation).inline(place);
        for (int i = 0; i < results.size(); i++) {
            builder.name(results.get(i), Slot.name(function, i));
        }
        return results;
    }

    private final class StageRewriter extends SimplifyingRewriter {
        private final Evaluation evaluation;

        StageRewriter(Evaluation evaluation) {
            super(evaluation.footprint().code(), context.rewriter(), StageWriter.this.builder);
            this.evaluation = evaluation;
        }

        @Override
        protected List<IrValue> call(Call call) {
            NestIndex.Supply supply = nest.supply(evaluation, call);
            if (supply == null) {
                return super.call(call);
            } else if (supply.isStored()) {
                return load(supply.source(), supply.read());
            }
            return supply.source().isLazy()
                    ? write(supply.source())
                    : Objects.requireNonNull(computed.get(supply.source()));
        }

        /** What this reader does not need is zero. */
        private List<IrValue> load(Evaluation source, Read read) {
            Store store = Objects.requireNonNull(context.stores().get(source.stage()));
            Store.Access access = new Store.Access(
                    to,
                    read,
                    cell,
                    entry,
                    read.tap().strides().stream().map(this::stride).toList());
            List<Type> types = source.function().resultTypes();
            List<IrValue> results =
                    new ArrayList<>(types.stream().map(Constant::zero).toList());
            int position = 0;
            for (LoopNest.Stored stored : nest.stored(source.stage())) {
                for (Slot slot : stored.slots()) {
                    Local result = stored.value() == source
                            ? read.tap().call().results().get(slot.result())
                            : null;
                    if (result != null && evaluation.footprint().lanesRead(result) != 0) {
                        results.set(
                                slot.result(),
                                Lane.widen(to, store.load(position, access), slot.lanes(), result.type()));
                    }
                    position++;
                }
            }
            return results;
        }

        private Store.Stride stride(Tap.Stride stride) {
            Lane atom = Objects.requireNonNull(stride.term().atom());
            IrValue number = to.swizzle(copyOf(atom.source()), atom.index());
            IrValue steps = stride.term().negative() ? to.op(Op.LESS, number, to.op(Op.TRUNC, number)) : number;
            return new Store.Stride(stride.axis(), stride.factor(), to.convert(steps, Scalar.INT));
        }
    }
}
