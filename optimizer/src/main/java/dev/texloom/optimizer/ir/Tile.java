package dev.texloom.optimizer.ir;

import java.util.List;

/**
 * A rectangle of an image that a compute shader's workgroup fills once, together, and then reads.
 *
 * @param fill takes a cell's coordinate and its place, an {@code ivec2} counted from the workgroup's first pixel
 * @param arrays one shared array for each result of {@code fill}, row by row
 * @param left the place of the first cell, which is negative where there is a halo
 */
public record Tile(Function fill, List<Global> arrays, int left, int bottom, int width, int height) {
    public Tile {
        arrays = List.copyOf(arrays);
    }

    public Tile withFill(Function other) {
        return new Tile(other, arrays, left, bottom, width, height);
    }
}
