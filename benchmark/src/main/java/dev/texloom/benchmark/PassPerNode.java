package dev.texloom.benchmark;

import dev.texloom.compiler.emit.GlslEmitter;
import dev.texloom.optimizer.builtin.Op;
import dev.texloom.optimizer.ir.Builder;
import dev.texloom.optimizer.ir.Call;
import dev.texloom.optimizer.ir.Constant;
import dev.texloom.optimizer.ir.Function;
import dev.texloom.optimizer.ir.Gather;
import dev.texloom.optimizer.ir.Global;
import dev.texloom.optimizer.ir.Local;
import dev.texloom.optimizer.ir.Program;
import dev.texloom.optimizer.ir.Rewriter;
import dev.texloom.optimizer.ir.Value;
import dev.texloom.optimizer.type.Basic;
import dev.texloom.optimizer.type.Scalar;
import dev.texloom.runtime.Picture;
import dev.texloom.runtime.device.Frame;
import dev.texloom.runtime.gl.GlDevice;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Draws each instance into float textures of its own, which later ones read, as texture editors do. */
final class PassPerNode {
    private final Map<Function, List<Global>> textures = new HashMap<>();
    private final Map<Function, Function> copies = new HashMap<>();
    private final Map<Global, Picture> pictures = new HashMap<>();

    private PassPerNode() {}

    /** Adds the passes of an unoptimized program to a contestant. */
    static void load(Program linked, GlDevice device, Frame frame, Contestant into) {
        PassPerNode split = new PassPerNode();
        for (Function function : linked.functions()) {
            boolean entry = function == linked.entry();
            if (entry || (function.kind() == Function.Kind.IMAGE && fitsTextures(function))) {
                // An entry that only hands on its instances' textures would not be drawn at all.
                split.draw(function, linked.uniforms(), device, frame, into, !entry || computes(function));
            } else {
                split.copies.put(function, split.new Reading(function, new Builder()).function());
            }
        }
    }

    private static boolean fitsTextures(Function image) {
        return image.resultTypes().stream()
                .allMatch(type -> Basic.lanes(type) > 0 && ((Basic) type).scalar() == Scalar.FLOAT);
    }

    private static boolean computes(Function function) {
        return function.body().instructions().stream()
                .anyMatch(step -> !(step instanceof Gather || step instanceof Call));
    }

    private void draw(
            Function image, List<Global> parameters, GlDevice device, Frame frame, Contestant into, boolean timed) {
        Builder builder = new Builder();
        Reading reading = new Reading(image, builder);
        List<Value> colors = new ArrayList<>();
        List<Global> written = new ArrayList<>();
        for (Value result : reading.inline(reading.parameters())) {
            colors.add(builder.insertLanes(
                    Constant.zero(Basic.VEC4),
                    IntStream.range(0, result.type().components()).toArray(),
                    result));
            written.add(Global.input("pass" + textures.size() + "_" + written.size()));
        }
        Function entry = builder.finish(
                image.header()
                        .withResultNames(written.stream().map(Global::name).toList()),
                colors);
        List<Global> uniforms = new ArrayList<>(parameters);
        Frame bound = frame;
        for (Global read : new Program(entry, parameters).globalsRead()) {
            Picture picture = pictures.get(read);
            if (picture != null) {
                uniforms.add(read);
                bound = bound.withImage(read.name(), picture);
            }
        }
        List<Picture> drawn =
                into.add(device, GlslEmitter.fragment(new Program(entry, uniforms)), written.size(), bound, timed);
        for (int i = 0; i < written.size(); i++) {
            pictures.put(written.get(i), drawn.get(i));
        }
        textures.put(image, written);
    }

    /** Turns each sample of an instance that is drawn already into a read of its textures. */
    private final class Reading extends Rewriter {
        Reading(Function from, Builder to) {
            super(from, to);
        }

        @Override
        protected List<Value> call(Call call) {
            List<Global> stored = textures.get(call.callee());
            if (stored == null) {
                return to.call(Objects.requireNonNull(copies.get(call.callee())), copiesOf(call.operands()));
            }
            List<Value> results = new ArrayList<>();
            for (Local result : call.results()) {
                Value texel = to.op(Op.TEXTURE, stored.get(result.index()), copyOf(call.operand(0)));
                results.add(to.swizzle(
                        texel, IntStream.range(0, result.type().components()).toArray()));
            }
            return results;
        }
    }
}
