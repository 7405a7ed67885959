package dev.texloom.optimizer.bake;

import dev.texloom.optimizer.analysis.Interval;
import dev.texloom.optimizer.builtin.Op;
import dev.texloom.optimizer.ir.Builder;
import dev.texloom.optimizer.ir.Constant;
import dev.texloom.optimizer.ir.Function;
import dev.texloom.optimizer.ir.Global;
import dev.texloom.optimizer.ir.IrValue;
import dev.texloom.optimizer.ir.Program;
import dev.texloom.optimizer.ir.Raster;
import dev.texloom.optimizer.ir.Rewriter;
import dev.texloom.optimizer.pass.Substitution;
import dev.texloom.optimizer.type.Basic;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A {@link StaticDrawing}, packed into the fewest and smallest textures that will do, and the code that reads them. */
public final class TextureSet {
    /**
     * What to bake for.
     *
     * @param ranges of the parameters that have one, in a fixed order
     * @param tileable whether the graph says that it repeats
     */
    public record Requirements(Map<Global, Interval> ranges, boolean tileable, int mostTextures) {}

    private final Split split;
    private final Requirements wanted;
    private final StaticDrawing drawing;
    private final DrawnChannels drawn;

    /** Whether the channels' textures have the picture's size and repeat. If not, they have the margin. */
    private final boolean repeats;

    private final PrecisionSearch precisions;
    private final List<PackedChannels> ofChannels;

    /** A raster of one colour needs none. */
    private final Map<Raster, PackedChannels> ofRasters = new HashMap<>();

    private final List<PackedChannels> textures = new ArrayList<>();

    public TextureSet(Split split, StaticDrawing drawing, Requirements wanted) {
        this.split = split;
        this.wanted = wanted;
        this.drawing = drawing;
        this.drawn = drawing.channels();
        this.repeats = drawn.margin() == 0 || (drawn.marginRepeats() && borderHolds());
        this.precisions = new PrecisionSearch(split, drawing, wanted.ranges());
        this.ofChannels = pack();
        textures.addAll(ofChannels);
        int number = drawn.count();
        for (Map.Entry<Raster, DrawnChannels> raster : drawing.rasters().entrySet()) {
            keep(raster.getKey(), raster.getValue(), precisions.of(number++));
        }
    }

    public List<PackedChannels> textures() {
        return List.copyOf(textures);
    }

    /** The parameters that keep some texture at 32 bits because they have no range. */
    public List<Global> unbounded() {
        return precisions.unbounded();
    }

    /** The live program, which reads each texture through one of the given inputs. */
    public Program live(List<Global> samplers) {
        // Without stencils, the picture is made to repeat as the textures do, even where a channel has a seam.
        boolean wrapsArithmetic = !ofChannels.isEmpty() && drawn.margin() == 0 && !split.comparesPixels();
        ChannelReader reader = new ChannelReader() {
            @Override
            public List<IrValue> read(Builder builder, IrValue coordinate) {
                IrValue place = repeats ? coordinate : drawn.place(builder, coordinate);
                return channels(builder, drawn, ofChannels, samplers, place);
            }

            @Override
            public IrValue coordinate(Builder builder, IrValue coordinate) {
                return wrapsArithmetic ? builder.op(Op.FRACT, coordinate) : coordinate;
            }
        };
        Program live = split.live(reader, samplers, drawn.width(), drawn.height());
        for (Map.Entry<Raster, DrawnChannels> raster : drawing.rasters().entrySet()) {
            live = withTextureFor(raster.getKey(), raster.getValue(), live, samplers);
        }
        return wrapsEntry() ? live.withRoots(TextureSet::wrapped) : live;
    }

    private Program withTextureFor(Raster raster, DrawnChannels texels, Program live, List<Global> samplers) {
        List<PackedChannels> texture = Stream.ofNullable(ofRasters.get(raster)).toList();
        return Substitution.ofOperations(
                live,
                operation -> operation.operands().contains(raster.sampler()),
                (builder, operands) -> operands.size() == 1
                        ? Constant.of(Basic.IVEC2, texels.width(), texels.height())
                        : builder.concat(channels(builder, texels, texture, samplers, operands.get(1))));
    }

    private List<IrValue> channels(
            Builder builder, DrawnChannels source, List<PackedChannels> packed, List<Global> samplers, IrValue place) {
        IrValue[] read = new IrValue[source.count()];
        packed.forEach(texture -> texture.read(builder, samplers.get(textures.indexOf(texture)), place, read));
        return source.complete(read);
    }

    /** A margin does not repeat, so the coordinate must. Its jump would pick a wrong mipmap, so there are none. */
    private boolean wrapsEntry() {
        return !repeats && wanted.tileable();
    }

    private static Function wrapped(Function entry) {
        Builder builder = new Builder();
        Rewriter copy = new Rewriter(entry, builder);
        IrValue coordinate = builder.op(Op.FRACT, copy.parameters().get(0));
        return builder.finish(entry.header(), copy.inline(List.of(coordinate)));
    }

    private boolean borderHolds() {
        ErrorProbe probe = new ErrorProbe(split, drawing, wanted.ranges(), true);
        return !probe.isAffordable() || probe.holds(probe.exact(), true);
    }

    /** A raster keeps its own grid and sampling, since it may be read anywhere. */
    private void keep(Raster raster, DrawnChannels texels, Precision precision) {
        if (!texels.distinct().isEmpty()) {
            List<String> names = Collections.nCopies(Split.LANES, raster.instance());
            Raster.Shape shape = drawing.shapeOf(raster);
            PackedChannels.SamplerState sampling =
                    new PackedChannels.SamplerState(shape.repeats(), shape.linear(), false);
            PackedChannels texture = new PackedChannels(texels, texels.distinct(), names, precision, sampling);
            ofRasters.put(raster, texture);
            textures.add(texture);
        }
    }

    /** Fills each texture with the most exact channels left. Unfiltered ones share only if the samplers run out. */
    private List<PackedChannels> pack() {
        List<Integer> order = drawn.distinct().stream()
                .sorted(Comparator.comparing(precisions::of))
                .toList();
        int unfiltered = (int) order.stream()
                .filter(channel -> precisions.of(channel) == Precision.UNFILTERED)
                .count();
        List<PackedChannels> apart = new ArrayList<>(fill(order.subList(0, unfiltered)));
        apart.addAll(fill(order.subList(unfiltered, order.size())));
        return apart.size() + drawing.rasters().size() <= wanted.mostTextures() ? apart : fill(order);
    }

    private List<PackedChannels> fill(List<Integer> order) {
        List<PackedChannels> filled = new ArrayList<>();
        for (int first = 0; first < order.size(); first += Split.LANES) {
            Precision precision = precisions.of(order.get(first));
            boolean linear = precision != Precision.UNFILTERED;
            filled.add(new PackedChannels(
                    drawn,
                    order.subList(first, Math.min(first + Split.LANES, order.size())),
                    split.channels(),
                    precision,
                    new PackedChannels.SamplerState(repeats, linear, linear && !wrapsEntry())));
        }
        return filled;
    }
}
