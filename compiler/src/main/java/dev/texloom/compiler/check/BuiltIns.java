package dev.texloom.compiler.check;

import dev.texloom.compiler.typed.Direction;
import dev.texloom.compiler.typed.Expr;
import dev.texloom.compiler.typed.Intrinsic;
import dev.texloom.compiler.typed.Signature;
import dev.texloom.compiler.typed.Types;
import dev.texloom.grammar.source.Span;
import dev.texloom.optimizer.builtin.Op;
import dev.texloom.optimizer.builtin.Overload;
import dev.texloom.optimizer.type.Basic;
import dev.texloom.optimizer.type.Scalar;
import dev.texloom.optimizer.type.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;

/** The built-in functions: those of the IR's table, and those that lowering composes. */
final class BuiltIns {
    /** One overload, and how a call of it is written in the typed tree. */
    record BuiltInOverload(Signature signature, BiFunction<List<Expr>, Span, Expr> call) {}

    private static final Type SAMPLER = Type.Sampler.SAMPLER_2D;

    private static final String SAMPLING = "texture textureLod textureGrad textureOffset textureLodOffset "
            + "textureGradOffset textureProj textureProjLod textureProjGrad textureProjOffset textureProjLodOffset "
            + "textureProjGradOffset texture2D texture2DProj texture2DLod texture2DProjLod texture2DLodEXT "
            + "texture2DProjLodEXT texture2DGradEXT texture2DProjGradEXT texture2DGradARB texture2DProjGradARB";
    private static final String COMPOSED = "texelFetch texelFetchOffset textureGather textureGatherOffset "
            + "textureGatherOffsets textureSize textureQueryLevels textureQueryLod modf frexp uaddCarry usubBorrow "
            + "umulExtended imulExtended interpolateAtCentroid interpolateAtSample interpolateAtOffset noise1 noise2 "
            + "noise3 noise4 textureSlope";

    private final String name;
    private final List<BuiltInOverload> candidates = new ArrayList<>();

    private BuiltIns(String name) {
        this.name = name;
    }

    /** The overloads of a name; none if it is not built in. */
    static List<BuiltInOverload> named(String name) {
        BuiltIns overloads = new BuiltIns(name);
        for (Op op : Op.named(withoutAccuracy(name))) {
            overloads.addOperation(op);
        }
        if (name.startsWith("texture") && List.of(SAMPLING.split(" ", -1)).contains(name)) {
            overloads.addSampling();
        } else if (name.startsWith("tex")) {
            overloads.addTexelAccess();
        } else if (overloads.candidates.isEmpty()) {
            for (int lanes = 1; lanes <= 4; lanes++) {
                overloads.addLanewise(Basic.of(Scalar.FLOAT, lanes));
            }
        }
        return overloads.candidates;
    }

    /**
     * Maps {@code dFdxFine}, {@code dFdxCoarse} and their kin to the plain derivatives, whose accuracy is the driver's
     * choice.
     */
    private static String withoutAccuracy(String name) {
        return switch (name) {
            case "dFdxFine", "dFdxCoarse" -> "dFdx";
            case "dFdyFine", "dFdyCoarse" -> "dFdy";
            case "fwidthFine", "fwidthCoarse" -> "fwidth";
            default -> name;
        };
    }

    static List<String> names() {
        Set<String> names = new TreeSet<>(List.of((SAMPLING + " " + COMPOSED).split(" ", -1)));
        for (Op op : Op.values()) {
            names.add(op.function());
        }
        names.remove("");
        return new ArrayList<>(names);
    }

    private void addOperation(Op op) {
        for (Overload overload : op.overloads()) {
            List<Type> parameters = List.copyOf(overload.parameters());
            Signature signature = new Signature(
                    name, overload.result(), parameters, Collections.nCopies(parameters.size(), Direction.IN));
            candidates.add(new BuiltInOverload(
                    signature,
                    (arguments, span) ->
                            ConstantEvaluator.fold(new Expr.Operation(op, arguments, overload.result(), span))));
        }
    }

    /** The name spells out the parameters: a projected coordinate, a level or gradients, and an offset. */
    private void addSampling() {
        boolean projected = name.contains("Proj");
        boolean offset = name.endsWith("Offset");
        Intrinsic intrinsic = projected
                ? offset ? Intrinsic.SAMPLE_PROJECTED_OFFSET : Intrinsic.SAMPLE_PROJECTED
                : offset ? Intrinsic.SAMPLE_OFFSET : Intrinsic.SAMPLE;
        List<Type> detail = name.contains("Lod")
                ? List.of(Basic.FLOAT)
                : name.contains("Grad") ? List.of(Basic.VEC2, Basic.VEC2) : List.of();
        for (Basic coordinate : projected ? List.of(Basic.VEC3, Basic.VEC4) : List.of(Basic.VEC2)) {
            List<Type> parameters = new ArrayList<>(List.of(SAMPLER, coordinate));
            parameters.addAll(detail);
            if (offset) {
                parameters.add(Basic.IVEC2);
            }
            boolean offsetLast = offset && !detail.isEmpty();
            add(intrinsic, Basic.VEC4, parameters, offsetLast);
            if (detail.isEmpty()) {
                parameters.add(Basic.FLOAT);
                add(intrinsic, Basic.VEC4, parameters, false);
            }
        }
    }

    private void addTexelAccess() {
        switch (name) {
            case "texelFetch" -> add(Intrinsic.FETCH, Basic.VEC4, SAMPLER, Basic.IVEC2, Basic.INT);
            case "texelFetchOffset" ->
                add(Intrinsic.FETCH_OFFSET, Basic.VEC4, List.of(SAMPLER, Basic.IVEC2, Basic.INT, Basic.IVEC2), true);
            case "textureGather" -> {
                add(Intrinsic.GATHER, Basic.VEC4, SAMPLER, Basic.VEC2);
                add(Intrinsic.GATHER, Basic.VEC4, SAMPLER, Basic.VEC2, Basic.INT);
            }
            case "textureGatherOffset", "textureGatherOffsets" -> {
                Type offset = name.endsWith("s") ? new Type.Array(Basic.IVEC2, 4) : Basic.IVEC2;
                add(Intrinsic.GATHER_OFFSET, Basic.VEC4, SAMPLER, Basic.VEC2, offset);
                add(Intrinsic.GATHER_OFFSET, Basic.VEC4, SAMPLER, Basic.VEC2, offset, Basic.INT);
            }
            case "textureSlope" -> {
                add(Intrinsic.SLOPE, Basic.VEC2, SAMPLER, Basic.VEC2);
                add(Intrinsic.SLOPE, Basic.VEC2, SAMPLER, Basic.VEC2, Basic.INT);
            }
            case "textureSize" -> add(Intrinsic.SIZE, Basic.IVEC2, SAMPLER, Basic.INT);
            case "textureQueryLevels" -> add(Intrinsic.LEVELS, Basic.INT, SAMPLER);
            case "textureQueryLod" -> add(Intrinsic.ZERO, Basic.VEC2, SAMPLER, Basic.VEC2);
            default -> {}
        }
    }

    private void addLanewise(Basic floats) {
        Basic ints = floats.with(Scalar.INT);
        Basic uints = floats.with(Scalar.UINT);
        switch (name) {
            case "modf" -> add(Intrinsic.MODF, floats, floats, floats);
            case "frexp" -> add(Intrinsic.FREXP, floats, floats, ints);
            case "uaddCarry" -> add(Intrinsic.ADD_CARRY, uints, uints, uints, uints);
            case "usubBorrow" -> add(Intrinsic.SUBTRACT_BORROW, uints, uints, uints, uints);
            case "umulExtended" -> add(Intrinsic.MULTIPLY_EXTENDED, Types.VOID, uints, uints, uints, uints);
            case "imulExtended" -> add(Intrinsic.MULTIPLY_EXTENDED, Types.VOID, ints, ints, ints, ints);
            case "interpolateAtCentroid" -> add(Intrinsic.INTERPOLATE, floats, floats);
            case "interpolateAtSample" -> add(Intrinsic.INTERPOLATE, floats, floats, Basic.INT);
            case "interpolateAtOffset" -> add(Intrinsic.INTERPOLATE_OFFSET, floats, floats, Basic.VEC2);
            case "noise1", "noise2", "noise3", "noise4" ->
                add(Intrinsic.ZERO, Basic.of(Scalar.FLOAT, name.charAt(name.length() - 1) - '0'), floats);
            default -> {}
        }
    }

    private void add(Intrinsic intrinsic, Type result, Type... parameters) {
        add(intrinsic, result, List.of(parameters), false);
    }

    /** With {@code offsetLast}, the last argument is an offset. It becomes the third, as {@link Intrinsic} expects. */
    private void add(Intrinsic intrinsic, Type result, List<Type> parameters, boolean offsetLast) {
        List<Direction> directions = new ArrayList<>();
        for (int i = 0; i < parameters.size(); i++) {
            directions.add(intrinsic.direction(i));
        }
        candidates.add(new BuiltInOverload(new Signature(name, result, parameters, directions), (arguments, span) -> {
            List<Expr> ordered = new ArrayList<>(arguments);
            if (offsetLast) {
                ordered.add(2, ordered.remove(ordered.size() - 1));
            }
            return new Expr.IntrinsicCall(intrinsic, ordered, result, span);
        }));
    }
}
