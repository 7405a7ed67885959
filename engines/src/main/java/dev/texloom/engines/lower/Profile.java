package dev.texloom.engines.lower;

import dev.texloom.compiler.emit.LoopEnclosure;
import dev.texloom.compiler.emit.Remainders;
import dev.texloom.compiler.emit.Rewrite;
import dev.texloom.optimizer.builtin.Kernel;
import dev.texloom.optimizer.builtin.Op;
import dev.texloom.optimizer.ir.Builder;
import dev.texloom.optimizer.ir.Constant;
import dev.texloom.optimizer.ir.IrValue;
import dev.texloom.optimizer.ir.Program;
import dev.texloom.optimizer.pass.PixelCentres;
import dev.texloom.optimizer.type.Basic;
import dev.texloom.optimizer.type.Type;
import java.util.List;
import java.util.stream.IntStream;

/** The types and operations that a language has, and the passes that take out the others. */
public enum Profile {
    /** GLSL ES 3.00. */
    ES,
    /** What GLSL 3.30 and GLSL ES 3.00 both have. */
    PORTABLE,
    /** GLSL 4.50 on its way to SPIR-V, and from there to MSL. */
    VULKAN,
    /** GLSL 4.50 on its way through SPIR-V to HLSL. */
    DIRECT3D,
    WGSL,
    /** HLSL for any of Unity's and Unreal's compilers. It gets no matrices, so that no order of rows can be wrong. */
    HLSL,
    /** Godot 3.2's language, a subset of every later version's. */
    GODOT;

    /** Runs the passes. Under {@code texloom.validate}, each validates what it makes. */
    public Program lower(Program program) {
        Program lowered = PixelCentres.expand(this == WGSL ? program : Remainders.run(program));
        lowered = Rewrite.program(lowered, (from, done) -> new Rewrite(from, new PolyfillBuilder(this), done));
        lowered = AggregateSplitting.run(lowered, this);
        if (usesFxc() || this == GODOT) {
            lowered = Robustness.run(lowered);
        }
        if (usesFxc()) {
            lowered = OpaqueLoopValues.run(LoopRerolling.run(Scalarization.run(MaskScaling.run(lowered))));
        }
        if (lacksAggregates()) {
            lowered = LocalArrays.run(lowered);
        }
        if (this == WGSL) {
            lowered = Rewrite.program(lowered, (from, done) -> new Rewrite(from, new RunTimeConstants(), done));
        }
        return LoopEnclosure.run(lowered);
    }

    /** Whether Direct3D's older compiler may get the shader. */
    private boolean usesFxc() {
        return this == DIRECT3D || this == HLSL;
    }

    private boolean isSpirv() {
        return this == VULKAN || this == DIRECT3D;
    }

    /** Whether the language gets no structs, and arrays only as local variables. */
    private boolean lacksAggregates() {
        return this == HLSL || this == GODOT;
    }

    /** Whether the language has a type. */
    boolean has(Type type) {
        if (type instanceof Type.Struct struct) {
            // FXC has lost a store to an array of structs that both arms of a branch assign.
            return !lacksAggregates() && !usesFxc() && struct.fields().stream().allMatch(field -> has(field.type()));
        } else if (type instanceof Type.Array array) {
            return has(array.element()) && (this == WGSL || isSpirv() || !(array.element() instanceof Type.Array));
        }
        return !(type instanceof Basic matrix && matrix.isMatrix())
                || (this == GODOT ? matrix.rows() == matrix.columns() : this != HLSL);
    }

    /** Whether the language has an operation, with the meaning that the evaluator gives it. */
    boolean has(Op op, Type type, List<IrValue> operands) {
        if (op.kernel() == Kernel.None.STRUCTURAL) {
            return !isComputedIndex(op, operands) || (this != GODOT && !usesFxc());
        } else if (PolyfillBuilder.takesMatrices(type, operands)) {
            return has(type) && operands.stream().allMatch(operand -> has(operand.type())) && hasForMatrices(op);
        }
        return switch (op) {
            // GLSL leaves the rounding of a half to the driver.
            case ROUND -> false;
            // FXC overlooks that the top of a range such as 0.25 to 1 gives zero.
            case FRACT -> !usesFxc();
            case MOD, IS_NAN, IS_INF -> this != WGSL && this != HLSL;
            case ASINH, ACOSH, ATANH -> this != HLSL && !isSpirv();
            case FMA, BITFIELD_REVERSE, BIT_COUNT, FIND_LSB, FIND_MSB -> isSpirv();
            case LDEXP,
                    BITFIELD_EXTRACT,
                    BITFIELD_INSERT,
                    PACK_UNORM_4X8,
                    PACK_SNORM_4X8,
                    UNPACK_UNORM_4X8,
                    UNPACK_SNORM_4X8 -> false;
            case PACK_UNORM_2X16,
                    PACK_SNORM_2X16,
                    PACK_HALF_2X16,
                    UNPACK_UNORM_2X16,
                    UNPACK_SNORM_2X16,
                    UNPACK_HALF_2X16 -> this == ES;
            case LENGTH, DISTANCE, DOT, NORMALIZE, FACE_FORWARD ->
                operands.get(0).basic().isVector();
            case REFLECT, REFRACT ->
                this == GODOT ? type == Basic.VEC3 : operands.get(0).basic().isVector();
            case CLAMP -> this != WGSL || !mayDescend(operands.get(1), operands.get(2));
            case SMOOTHSTEP -> !mayDescend(operands.get(0), operands.get(1));
            default -> true;
        };
    }

    private boolean hasForMatrices(Op op) {
        return switch (op) {
            case MATRIX_MULTIPLY, MULTIPLY, TRANSPOSE, DETERMINANT -> true;
            case NEGATE -> this != WGSL && this != GODOT && !isSpirv();
            case INVERSE, OUTER_PRODUCT -> this != WGSL;
            default -> this == ES || this == PORTABLE;
        };
    }

    /** Whether a lane or a column is chosen by an index that is unknown or out of range. */
    private static boolean isComputedIndex(Op op, List<IrValue> operands) {
        return (op == Op.EXTRACT || op == Op.INSERT)
                && operands.get(0).type() instanceof Basic whole
                && Builder.knownIndex(whole, operands.get(1)) < 0;
    }

    /** Some compilers refuse constant bounds that are not in order, as in {@code smoothstep(1.0, 0.0, x)}. */
    private static boolean mayDescend(IrValue low, IrValue high) {
        return low instanceof Constant from
                && high instanceof Constant to
                && IntStream.range(
                                0, Math.max(from.type().components(), to.type().components()))
                        .anyMatch(lane -> from.number(lane) >= to.number(lane));
    }
}
