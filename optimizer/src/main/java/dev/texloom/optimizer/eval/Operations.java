package dev.texloom.optimizer.eval;

import dev.texloom.optimizer.builtin.Kernel;
import dev.texloom.optimizer.builtin.Op;
import dev.texloom.optimizer.ir.Global;
import dev.texloom.optimizer.ir.Operation;
import dev.texloom.optimizer.type.Basic;
import dev.texloom.optimizer.type.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Applies operations to values at a block of pixels. An index out of range is clamped, as the folder's is. */
final class Operations {
    private final Columns columns;
    private final int width;
    private final Map<String, Texture> textures;

    /** The pixels are rows of {@code width}. For derivatives they must be whole quads of two by two. */
    Operations(Columns columns, int width, Map<String, Texture> textures) {
        this.columns = columns;
        this.width = width;
        this.textures = textures;
    }

    int[][] apply(Operation operation, int[][][] operands) {
        Op op = operation.op();
        int components = operation.result().type().components();
        if (op.kernel() instanceof Kernel.Lanewise lanewise) {
            return lanewise(lanewise.lane(operation.operand(0).basic().scalar()), operands, components);
        } else if (op.kernel() instanceof Kernel.Composed formula) {
            return new Composition().apply(formula, operation.operand(0).basic(), operands);
        } else if (op.kernel() instanceof Kernel.Whole kernel) {
            return pixelByPixel(kernel, operation.operand(0).basic(), operands, components);
        }
        return switch (op) {
            case COPY -> operands[0];
            case UNDEFINED -> zeros(components);
            case CONSTRUCT -> Arrays.stream(operands).flatMap(Arrays::stream).toArray(int[][]::new);
            case EXTRACT -> extract(operation.operand(0).type(), operands[0], operands[1][0], components);
            case INSERT -> insert(operation.operand(0).type(), operands[0], operands[1][0], operands[2]);
            case TEXTURE -> texture(operation).sample(operands[1][0], operands[1][1]);
            case FETCH -> texture(operation).fetch(operands[1][0], operands[1][1]);
            case TEXTURE_SIZE -> texture(operation).size();
            case DFDX, DFDY, FWIDTH ->
                Arrays.stream(operands[0]).map(column -> derivative(op, column)).toArray(int[][]::new);
            default -> throw new IllegalArgumentException(op + " has no kernel");
        };
    }

    private int[][] lanewise(Kernel.LaneFunction lane, int[][][] operands, int components) {
        int[][] result = new int[components][];
        int[][] inputs = new int[operands.length][];
        for (int k = 0; k < components; k++) {
            for (int i = 0; i < inputs.length; i++) {
                inputs[i] = operands[i][operands[i].length == 1 ? 0 : k];
            }
            result[k] = columns.apply(lane, inputs);
        }
        return result;
    }

    private int[][] pixelByPixel(Kernel.Whole kernel, Basic first, int[][][] operands, int components) {
        int[][] result = new int[components][columns.pixels()];
        int[][] bits = new int[operands.length][];
        Arrays.setAll(bits, i -> new int[operands[i].length]);
        for (int pixel = 0; pixel < columns.pixels(); pixel++) {
            for (int i = 0; i < bits.length; i++) {
                for (int k = 0; k < bits[i].length; k++) {
                    bits[i][k] = Columns.at(operands[i][k], pixel);
                }
            }
            int[] one = kernel.apply(first, bits);
            for (int k = 0; k < components; k++) {
                result[k][pixel] = one[k];
            }
        }
        return result;
    }

    private static int[][] zeros(int components) {
        int[][] value = new int[components][];
        Arrays.fill(value, new int[1]);
        return value;
    }

    /** Where the part starts that each pixel picks. Only a struct's parts differ in size, and its index is constant. */
    private static int[] starts(Type whole, int[] index) {
        int last = whole.parts() - 1;
        if (index.length == 1) {
            return new int[] {whole.offset(Math.max(0, Math.min(index[0], last)))};
        }
        int stride = whole.offset(1);
        int[] starts = new int[index.length];
        for (int pixel = 0; pixel < starts.length; pixel++) {
            starts[pixel] = Math.max(0, Math.min(index[pixel], last)) * stride;
        }
        return starts;
    }

    private static int[][] extract(Type type, int[][] whole, int[] index, int components) {
        int[] starts = starts(type, index);
        if (starts.length == 1) {
            return Arrays.copyOfRange(whole, starts[0], starts[0] + components);
        }
        int[][] part = new int[components][starts.length];
        for (int k = 0; k < components; k++) {
            for (int pixel = 0; pixel < starts.length; pixel++) {
                part[k][pixel] = Columns.at(whole[starts[pixel] + k], pixel);
            }
        }
        return part;
    }

    private int[][] insert(Type type, int[][] whole, int[] index, int[][] part) {
        int[] starts = starts(type, index);
        int[][] result = whole.clone();
        if (starts.length == 1) {
            System.arraycopy(part, 0, result, starts[0], part.length);
            return result;
        }
        for (int k = 0; k < part.length; k++) {
            for (int pixel = 0; pixel < starts.length; pixel++) {
                int target = starts[pixel] + k;
                if (result[target] == whole[target]) {
                    result[target] = writableCopy(whole[target]);
                }
                result[target][pixel] = Columns.at(part[k], pixel);
            }
        }
        return result;
    }

    private int[] writableCopy(int[] column) {
        int[] copy = Arrays.copyOf(column, columns.pixels());
        Arrays.fill(copy, column.length, copy.length, column[0]);
        return copy;
    }

    private Texture texture(Operation operation) {
        return textures.getOrDefault(((Global) operation.operand(0)).name(), Texture.UNBOUND);
    }

    private int[] derivative(Op op, int[] column) {
        if (op != Op.FWIDTH) {
            return difference(column, op == Op.DFDX ? 1 : width);
        }
        return columns.apply(
                Op.ADD, columns.apply(Op.ABS, difference(column, 1)), columns.apply(Op.ABS, difference(column, width)));
    }

    /** The difference within each pair of pixels that lie a stride apart in one quad. */
    private int[] difference(int[] column, int stride) {
        int[] first = column.clone();
        int[] second = column.clone();
        for (int pixel = 0; pixel + stride < column.length; pixel++) {
            if (pixel / stride % 2 == 0) {
                first[pixel + stride] = column[pixel];
                second[pixel] = column[pixel + stride];
            }
        }
        return columns.apply(Op.SUBTRACT, second, first);
    }

    /** One use of a formula, whose numbers are places in a list of columns. */
    private final class Composition implements Kernel.Arithmetic {
        private final List<int[]> numbers = new ArrayList<>();

        int[][] apply(Kernel.Composed formula, Basic first, int[][][] operands) {
            int[][] places = new int[operands.length][];
            for (int i = 0; i < places.length; i++) {
                places[i] = new int[operands[i].length];
                for (int k = 0; k < places[i].length; k++) {
                    places[i][k] = add(operands[i][k]);
                }
            }
            return at(formula.apply(this, first, places));
        }

        @Override
        public int number(float value) {
            return add(new int[] {Float.floatToIntBits(value)});
        }

        @Override
        public int apply(Kernel.LaneFunction lane, int[] operands) {
            return add(columns.apply(lane, at(operands)));
        }

        private int add(int[] column) {
            numbers.add(column);
            return numbers.size() - 1;
        }

        private int[][] at(int[] places) {
            int[][] found = new int[places.length][];
            for (int i = 0; i < found.length; i++) {
                found[i] = numbers.get(places[i]);
            }
            return found;
        }
    }
}
