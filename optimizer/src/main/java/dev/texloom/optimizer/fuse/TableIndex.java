package dev.texloom.optimizer.fuse;

import dev.texloom.optimizer.builtin.Op;
import dev.texloom.optimizer.ir.Builder;
import dev.texloom.optimizer.ir.Constant;
import dev.texloom.optimizer.ir.Global;
import dev.texloom.optimizer.ir.IrValue;
import dev.texloom.optimizer.ir.Lane;
import dev.texloom.optimizer.stencil.AffineForm.Monomial;
import dev.texloom.optimizer.stencil.Offset;
import dev.texloom.optimizer.type.Basic;
import dev.texloom.optimizer.type.Scalar;
import dev.texloom.optimizer.type.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The entry of a table that the code being built is at. The entries are rows of {@code width}, and the column and row
 * are loop counters, or constants where the table is written out.
 */
record TableIndex(Builder builder, int width, IrValue column, IrValue row) {
    /** The width of the rows that some sorted offsets form; all of them if they form no grid. */
    static int rowLength(List<Offset> offsets) {
        int width = 1;
        while (width < offsets.size()
                && offsets.get(width).y().equals(offsets.get(0).y())) {
            width++;
        }
        for (int i = 0; i < offsets.size(); i++) {
            if (offsets.size() % width != 0
                    || !offsets.get(i).x().equals(offsets.get(i % width).x())
                    || !offsets.get(i).y().equals(offsets.get(i - i % width).y())) {
                return offsets.size();
            }
        }
        return width;
    }

    static TableIndex at(Builder builder, int width, int entry) {
        return new TableIndex(builder, width, Constant.ofInt(entry % width), Constant.ofInt(entry / width));
    }

    /** A coordinate, moved by one offset. */
    static IrValue moved(Builder builder, IrValue coordinate, Offset offset) {
        return offset.isZero() ? coordinate : at(builder, 1, 0).move(coordinate, List.of(offset));
    }

    IrValue isAt(int entry) {
        return builder.op(
                Op.AND,
                builder.op(Op.EQUAL, row, Constant.ofInt(entry / width)),
                builder.op(Op.EQUAL, column, Constant.ofInt(entry % width)));
    }

    IrValue entry() {
        return builder.op(Op.ADD, builder.op(Op.MULTIPLY, row, Constant.ofInt(width)), column);
    }

    /** This entry's number from a list with one for each: by arithmetic if they rise evenly, or else by looking it up. */
    IrValue pick(Basic type, double[] numbers) {
        if (column instanceof Constant x && row instanceof Constant y) {
            return Constant.of(type, numbers[y.bits(0) * width + x.bits(0)]);
        }
        double across = width > 1 ? numbers[1] - numbers[0] : 0;
        double up = numbers.length > width ? numbers[width] - numbers[0] : 0;
        int[] bits = new int[numbers.length];
        boolean even = true;
        for (int i = 0; i < bits.length; i++) {
            int y = i / width;
            bits[i] = type.scalar().encode(numbers[i]);
            even &= numbers[i] == numbers[0] + across * (i % width) + up * y;
        }
        if (!even) {
            return builder.extract(Constant.ofBits(new Type.Array(type, bits.length), bits), entry());
        }
        IrValue rise = builder.op(Op.ADD, scaled(row, type, up), scaled(column, type, across));
        return builder.op(Op.ADD, rise, Constant.of(type, numbers[0]));
    }

    private IrValue scaled(IrValue counter, Basic type, double step) {
        return step == 0
                ? Constant.zero(type)
                : builder.op(Op.MULTIPLY, builder.convert(counter, type.scalar()), Constant.of(type, step));
    }

    /** A coordinate, moved by this entry's offset from a list with one for each. */
    IrValue move(IrValue coordinate, List<Offset> offsets) {
        List<IrValue> pixels = new ArrayList<>();
        List<IrValue> rest = new ArrayList<>();
        for (int axis = 0; axis < 2; axis++) {
            Set<Monomial> terms = new LinkedHashSet<>();
            for (Offset offset : offsets) {
                terms.addAll(offset.along(axis).terms().keySet());
            }
            terms.remove(Monomial.size(axis, -1));
            pixels.add(coefficient(offsets, axis, Monomial.size(axis, -1)));
            IrValue sum = Constant.ofFloat(0);
            for (Monomial term : terms) {
                sum = builder.op(Op.ADD, sum, times(coefficient(offsets, axis, term), term));
            }
            rest.add(sum);
        }
        if (offsets.get(0).snapped()) {
            IrValue corner = builder.op(Op.FLOOR, builder.op(Op.MULTIPLY, coordinate, Global.RESOLUTION));
            IrValue centre =
                    builder.op(Op.ADD, corner, builder.op(Op.ADD, builder.concat(pixels), Constant.ofFloat(0.5f)));
            return builder.op(Op.ADD, builder.op(Op.DIVIDE, centre, Global.RESOLUTION), builder.concat(rest));
        }
        return builder.op(
                Op.ADD,
                builder.op(Op.ADD, coordinate, builder.concat(rest)),
                builder.op(Op.DIVIDE, builder.concat(pixels), Global.RESOLUTION));
    }

    private IrValue coefficient(List<Offset> offsets, int axis, Monomial term) {
        double[] numbers = new double[offsets.size()];
        Arrays.setAll(numbers, i -> offsets.get(i).along(axis).coefficient(term));
        return pick(Basic.FLOAT, numbers);
    }

    private IrValue times(IrValue coefficient, Monomial term) {
        Lane atom = term.atom();
        IrValue product = atom == null
                ? coefficient
                : builder.op(
                        Op.MULTIPLY, coefficient, builder.convert(Lane.gather(builder, List.of(atom)), Scalar.FLOAT));
        for (int axis = 0; axis < 2; axis++) {
            int power = axis == 0 ? term.widthPower() : term.heightPower();
            for (int i = 0; i < Math.abs(power); i++) {
                product = builder.op(
                        power > 0 ? Op.MULTIPLY : Op.DIVIDE, product, builder.swizzle(Global.RESOLUTION, axis));
            }
        }
        return product;
    }
}
