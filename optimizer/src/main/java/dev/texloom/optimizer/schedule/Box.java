package dev.texloom.optimizer.schedule;

import java.util.ArrayList;
import java.util.List;

/** A rectangle of whole pixels, both ends included. */
record Box(int left, int bottom, int right, int top) {
    static final Box ORIGIN = new Box(0, 0, 0, 0);

    static Box at(Offset offset) {
        return new Box(offset.pixels(0), offset.pixels(1), offset.pixels(0), offset.pixels(1));
    }

    int width() {
        return right - left + 1;
    }

    int height() {
        return top - bottom + 1;
    }

    long area() {
        return (long) width() * height();
    }

    /** Every sum of a pixel of this and a pixel of the other. */
    Box plus(Box other) {
        return new Box(left + other.left, bottom + other.bottom, right + other.right, top + other.top);
    }

    Box union(Box other) {
        return new Box(
                Math.min(left, other.left),
                Math.min(bottom, other.bottom),
                Math.max(right, other.right),
                Math.max(top, other.top));
    }

    List<Offset> offsets(boolean snapped) {
        List<Offset> offsets = new ArrayList<>();
        for (int y = bottom; y <= top; y++) {
            for (int x = left; x <= right; x++) {
                offsets.add(Offset.pixels(x, y).snapped(snapped));
            }
        }
        return offsets;
    }
}
