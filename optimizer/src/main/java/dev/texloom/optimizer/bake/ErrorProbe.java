package dev.texloom.optimizer.bake;

import dev.texloom.optimizer.analysis.Interval;
import dev.texloom.optimizer.analysis.Work;
import dev.texloom.optimizer.builtin.Op;
import dev.texloom.optimizer.eval.Painter;
import dev.texloom.optimizer.eval.StepLimitException;
import dev.texloom.optimizer.eval.Texture;
import dev.texloom.optimizer.ir.Builder;
import dev.texloom.optimizer.ir.Constant;
import dev.texloom.optimizer.ir.Function;
import dev.texloom.optimizer.ir.Global;
import dev.texloom.optimizer.ir.IrValue;
import dev.texloom.optimizer.ir.Program;
import dev.texloom.optimizer.ir.Raster;
import dev.texloom.optimizer.type.Basic;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Runs the live program on the CPU, at scattered pixels and over the parameters' ranges, to see whether a way of storing
 * the channels would show in the picture. The scatter is seeded, so a graph always bakes alike.
 */
final class ErrorProbe {
    private static final int SETTINGS = 32;

    /** Each setting of the parameters has this many pixels squared, in the 2x2 blocks that derivatives need. */
    private static final int SIDE = 32;

    /** The promise is 1/255 for all but one pixel in a thousand. These leave room for what a sample misses. */
    private static final double VISIBLE = 0.85 / 255;

    private static final int MOST_DIFFERING = SETTINGS * SIDE * SIDE / 10_000;

    /** Additions that all probes together may take: some seconds. */
    private static final double BUDGET = 2e10;

    private static final Global PLACES = Global.input("probed places");

    private record Setting(Map<Global, Constant> uniforms, Map<String, Texture> textures) {}

    private final Split split;
    private final StaticDrawing drawing;
    private final DrawnChannels drawn;
    private final Map<Raster, DrawnChannels> rasters;
    private final List<Global> samplers = new ArrayList<>();
    private final List<Setting> settings = new ArrayList<>();
    private final List<float[][]> expected = new ArrayList<>();
    private final Program reference;
    private double spent;

    /** With {@code atBorder}, only the pixels are tried that read the margin. */
    ErrorProbe(Split split, StaticDrawing drawing, Map<Global, Interval> ranges, boolean atBorder) {
        this.split = split;
        this.drawing = drawing;
        this.drawn = drawing.channels();
        this.rasters = drawing.rasters();
        Random random = new Random(1);
        Map<String, Texture> pictures = new HashMap<>();
        for (FloatBuffer group : drawn.groups()) {
            samplers.add(Global.input("probed channels " + samplers.size()));
            pictures.put(samplers.get(samplers.size() - 1).name(), new Texture(drawn.columns(), drawn.rows(), group));
        }
        for (Global uniform : split.uniforms()) {
            if (uniform.kind() == Global.Kind.INPUT) {
                pictures.put(uniform.name(), noise(random));
            }
        }
        for (int i = 0; i < SETTINGS; i++) {
            Map<String, Texture> textures = new HashMap<>(pictures);
            textures.put(PLACES.name(), places(random, atBorder));
            settings.add(new Setting(i == 0 ? Map.of() : uniforms(ranges, random), textures));
        }
        this.reference = program(exact(), false);
    }

    /** The precisions that lose nothing: one for each channel, and then one for each raster. */
    List<Precision> exact() {
        return Collections.nCopies(drawn.count() + rasters.size(), Precision.UNFILTERED);
    }

    /** Whether there is time for another probe, as there is not where the live part is very costly. */
    boolean isAffordable() {
        return spent + 2 * SETTINGS * cost(reference) < BUDGET;
    }

    /**
     * Whether the picture holds with these precisions. With {@code wrapped}, the textures repeat and have no margin.
     */
    boolean holds(List<Precision> precisions, boolean wrapped) {
        Program candidate = program(precisions, wrapped);
        int differing = 0;
        try {
            for (int i = 0; i < SETTINGS && differing <= MOST_DIFFERING; i++) {
                if (i == expected.size()) {
                    expected.add(paint(reference, settings.get(i), exact()));
                }
                differing += differing(expected.get(i), paint(candidate, settings.get(i), precisions));
            }
        } catch (StepLimitException endless) {
            spent = BUDGET;
            return false;
        }
        return differing <= MOST_DIFFERING;
    }

    private float[][] paint(Program program, Setting setting, List<Precision> precisions) {
        spent += cost(program);
        Map<String, Texture> textures = new HashMap<>(setting.textures());
        int number = drawn.count();
        for (Map.Entry<Raster, DrawnChannels> raster : rasters.entrySet()) {
            textures.put(
                    raster.getKey().sampler().name(),
                    degraded(raster.getKey(), raster.getValue(), precisions.get(number++)));
        }
        return new Painter(program, SIDE, SIDE, setting.uniforms(), textures).paint(0, SIDE);
    }

    private Texture degraded(Raster raster, DrawnChannels texels, Precision precision) {
        List<Quantizer> quantizers = IntStream.range(0, texels.count())
                .mapToObj(channel -> texels.quantizer(channel, precision))
                .toList();
        Raster.Shape shape = drawing.shapeOf(raster);
        return new Texture(
                texels.width(),
                texels.height(),
                (x, y, channel) -> quantizers.get(channel).roundTrip(texels.get(channel, x, y)),
                shape.repeats() ? Texture.Addressing.REPEAT : Texture.Addressing.CLAMP,
                shape.linear());
    }

    private static double cost(Program program) {
        return new Work.Estimator().of(program).cost() * SIDE * SIDE;
    }

    private static int differing(float[][] expected, float[][] actual) {
        int count = 0;
        for (int pixel = 0; pixel < SIDE * SIDE; pixel++) {
            boolean differs = false;
            for (int output = 0; output < expected.length; output++) {
                for (int i = pixel * Split.LANES; i < (pixel + 1) * Split.LANES; i++) {
                    float wanted = expected[output][i];
                    differs |= Float.compare(wanted, actual[output][i]) != 0
                            && !(Math.abs(wanted - actual[output][i]) <= VISIBLE * Math.max(1, Math.abs(wanted)));
                }
            }
            count += differs ? 1 : 0;
        }
        return count;
    }

    /** The live program, run at the probed places, with each channel degraded to its precision. */
    private Program program(List<Precision> precisions, boolean wrapped) {
        ChannelReader reader = (builder, coordinate) -> {
            IrValue place = drawn.place(builder, wrapped ? builder.op(Op.FRACT, coordinate) : coordinate);
            List<IrValue> channels = new ArrayList<>();
            for (int channel = 0; channel < drawn.count(); channel++) {
                channels.add(degraded(builder, place, channel, precisions.get(drawn.original(channel))));
            }
            return channels;
        };
        Program live = split.live(reader, samplers, drawn.width(), drawn.height());
        Builder builder = new Builder();
        IrValue place = builder.swizzle(builder.op(Op.TEXTURE, PLACES, builder.parameter(Basic.VEC2, "uv")), 0, 1);
        Function entry = builder.finish(live.entry().header(), builder.call(live.entry(), List.of(place)));
        return new Program(entry, live.uniforms());
    }

    /**
     * A coordinate misses its texel's centre by a rounding error, so a linear filter mixes in a trace of the
     * neighbours.
     */
    private IrValue degraded(Builder builder, IrValue place, int channel, Precision precision) {
        IrValue exact = read(builder, place, channel);
        if (precision == Precision.UNFILTERED) {
            return exact;
        }
        Constant step = Constant.of(Basic.VEC2, 1.0 / drawn.columns(), 1.0 / drawn.rows());
        IrValue contrast = builder.op(Op.SUBTRACT, read(builder, builder.op(Op.ADD, place, step), channel), exact);
        Constant miss = Constant.of(Basic.FLOAT, Math.max(drawn.columns(), drawn.rows()) * 0x1p-23);
        Quantizer quantizer = drawn.quantizer(channel, precision);
        IrValue stored = quantizer.decode(builder, quantizer.encode(builder, exact));
        return builder.op(Op.ADD, stored, builder.op(Op.MULTIPLY, contrast, miss));
    }

    private IrValue read(Builder builder, IrValue place, int channel) {
        return builder.swizzle(
                builder.op(Op.TEXTURE, samplers.get(channel / Split.LANES), place), channel % Split.LANES);
    }

    private Texture places(Random random, boolean atBorder) {
        float[] texels = new float[SIDE * SIDE * Split.LANES];
        for (int block = 0; block < SIDE * SIDE / 4; block++) {
            boolean upright = random.nextBoolean();
            int left = start(random, drawn.width(), atBorder && upright);
            int bottom = start(random, drawn.height(), atBorder && !upright);
            for (int corner = 0; corner < 4; corner++) {
                int row = block / (SIDE / 2) * 2 + corner / 2;
                int at = (row * SIDE + block % (SIDE / 2) * 2 + corner % 2) * Split.LANES;
                int y = Math.min(bottom + corner / 2, drawn.height() - 1);
                texels[at] = ((float) Math.min(left + corner % 2, drawn.width() - 1) + 0.5f) / (float) drawn.width();
                texels[at + 1] = ((float) y + 0.5f) / (float) drawn.height();
            }
        }
        return new Texture(SIDE, SIDE, FloatBuffer.wrap(texels));
    }

    private int start(Random random, int size, boolean atBorder) {
        if (!atBorder) {
            return random.nextInt(size);
        }
        int depth = random.nextInt(Math.min(size, drawn.margin()));
        return random.nextBoolean() ? depth : size - 1 - depth;
    }

    /** Each parameter is at either end of its range in a sixth of the settings, and at its default in as many. */
    private static Map<Global, Constant> uniforms(Map<Global, Interval> ranges, Random random) {
        Map<Global, Constant> uniforms = new HashMap<>();
        uniforms.put(Global.TIME, Constant.of(Basic.FLOAT, Math.pow(3600, random.nextDouble()) - 1));
        ranges.forEach((parameter, range) -> {
            int choice = random.nextInt(6);
            double[] numbers = new double[parameter.type().components()];
            for (int i = 0; i < numbers.length; i++) {
                double share = choice < 2 ? choice : random.nextDouble();
                double number = range.low() + share * (range.high() - range.low());
                numbers[i] = range.whole() ? Math.rint(number) : number;
            }
            if (choice != 2) {
                uniforms.put(parameter, Constant.of(parameter.basic(), numbers));
            }
        });
        return uniforms;
    }

    /** White noise is the worst case for an input, since no picture changes faster from texel to texel. */
    private static Texture noise(Random random) {
        int side = 512;
        float[] texels = new float[side * side * Split.LANES];
        for (int i = 0; i < texels.length; i++) {
            texels[i] = random.nextFloat();
        }
        return new Texture(side, side, FloatBuffer.wrap(texels));
    }
}
