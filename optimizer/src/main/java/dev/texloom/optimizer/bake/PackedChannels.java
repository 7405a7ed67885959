package dev.texloom.optimizer.bake;

import dev.texloom.optimizer.builtin.Op;
import dev.texloom.optimizer.ir.Builder;
import dev.texloom.optimizer.ir.Global;
import dev.texloom.optimizer.ir.IrValue;
import java.util.List;

/** One baked texture: up to four drawn channels at one precision. */
public final class PackedChannels {
    /** How a host is to sample it. One that does not repeat is clamped. */
    public record SamplerState(boolean repeats, boolean linear, boolean mipmaps) {}

    private final DrawnChannels drawn;
    private final List<Integer> channels;
    private final List<String> names;
    private final Precision precision;
    private final SamplerState sampling;
    private final int margin;

    /** {@code names} are those of all the drawn channels. */
    PackedChannels(
            DrawnChannels drawn,
            List<Integer> channels,
            List<String> names,
            Precision precision,
            SamplerState sampling) {
        this.drawn = drawn;
        this.channels = List.copyOf(channels);
        this.names = channels.stream().map(names::get).toList();
        this.precision = precision;
        this.sampling = sampling;
        this.margin = sampling.repeats() ? 0 : drawn.margin();
    }

    /** What each lane in use holds. */
    public List<String> names() {
        return names;
    }

    public Precision precision() {
        return precision;
    }

    public SamplerState sampling() {
        return sampling;
    }

    public int width() {
        return drawn.width() + 2 * margin;
    }

    public int height() {
        return drawn.height() + 2 * margin;
    }

    /** The smallest format that holds it, from {@code r8} to {@code rgba32f}. */
    public String format() {
        return "rgba".substring(0, lanes()) + precision.bits() + (precision == Precision.BYTE ? "" : "f");
    }

    /** Its size in that format. */
    public long bytes() {
        return (long) width() * height() * lanes() * precision.bits() / Byte.SIZE;
    }

    /** GPUs have no format with three. */
    private int lanes() {
        return channels.size() <= 2 ? channels.size() : Split.LANES;
    }

    /** Four lanes for each texel, row by row from the bottom, already rounded. An alpha that is not in use is 1. */
    public float[] texels() {
        float[] texels = new float[width() * height() * Split.LANES];
        for (int i = Split.LANES - 1; i < texels.length; i += Split.LANES) {
            texels[i] = 1;
        }
        for (int lane = 0; lane < channels.size(); lane++) {
            int channel = channels.get(lane);
            Quantizer quantizer = drawn.quantizer(channel, precision);
            for (int y = 0; y < height(); y++) {
                for (int x = 0; x < width(); x++) {
                    texels[(y * width() + x) * Split.LANES + lane] =
                            quantizer.encode(drawn.get(channel, x - margin, y - margin));
                }
            }
        }
        return texels;
    }

    /** Samples it, and puts each of its channels in its place among all that were drawn. */
    void read(Builder builder, Global sampler, IrValue place, IrValue[] into) {
        IrValue texel = builder.op(Op.TEXTURE, sampler, place);
        for (int lane = 0; lane < channels.size(); lane++) {
            int channel = channels.get(lane);
            into[channel] = drawn.quantizer(channel, precision).decode(builder, builder.swizzle(texel, lane));
            builder.name(into[channel], names.get(lane).replaceAll("\\W", "_"));
        }
    }
}
