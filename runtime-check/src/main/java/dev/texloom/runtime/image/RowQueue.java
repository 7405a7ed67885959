package dev.texloom.runtime.image;

import java.awt.image.DataBuffer;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.CancellationException;

/** The samples of an image of which only a few rows exist at a time: one thread adds them, and one reads in order. */
final class RowQueue extends DataBuffer {
    /** About a strip, so that the next one is drawn while this one is compressed. */
    private static final int WAITING_SAMPLES = 1 << 21;

    private final Queue<char[]> waiting = new ArrayDeque<>();
    private boolean abandoned;

    // The reader's own.
    private char[] current = new char[0];
    private int start;

    RowQueue(int type, int rowLength, int height) {
        super(type, Math.multiplyExact(rowLength, height));
    }

    /** Waits for room. Returns false if the reader has left. */
    synchronized boolean add(char[] row) throws InterruptedIOException {
        try {
            while (!abandoned && waiting.size() * row.length >= WAITING_SAMPLES) {
                wait();
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted");
        }
        waiting.add(row);
        notifyAll();
        return !abandoned;
    }

    /** Says that one side has left, so that the other does not wait for it. */
    synchronized void abandon() {
        abandoned = true;
        notifyAll();
    }

    private synchronized char[] take() {
        try {
            while (!abandoned && waiting.isEmpty()) {
                wait();
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            abandoned = true;
        }
        if (abandoned) {
            throw new CancellationException("the picture was given up");
        }
        notifyAll();
        return waiting.remove();
    }

    @Override
    public int getElem(int bank, int index) {
        while (index - start >= current.length) {
            start += current.length;
            current = take();
        }
        return current[index - start];
    }

    @Override
    public void setElem(int bank, int index, int value) {
        throw new UnsupportedOperationException("rows are added whole");
    }
}
