package dev.texloom.optimizer.fuse;

import dev.texloom.optimizer.ir.Box;
import dev.texloom.optimizer.ir.Function;
import dev.texloom.optimizer.ir.Global;
import java.util.List;

/**
 * The code of one render pass that fills buffers.
 *
 * @param fill takes a pixel's coordinate and its place in the picture, an {@code ivec2}, and gives a colour for each target
 * @param cells the pixels that it has to cover, margin included
 */
public record BufferFill(Function fill, Box cells, List<Attachment> targets) {
    /** One buffer, and the sampler through which later passes fetch from it. */
    public record Attachment(String name, Global sampler, int channels) {}

    BufferFill withFill(Function other) {
        return new BufferFill(other, cells, targets);
    }
}
