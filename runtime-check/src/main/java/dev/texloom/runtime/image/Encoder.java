package dev.texloom.runtime.image;

import java.io.IOException;

/** Writes one file of one format. */
sealed interface Encoder extends AutoCloseable permits ExrEncoder, ImageIoEncoder {
    /** Takes the next row, from the top down. */
    void write(float[] row) throws IOException;

    /** Completes the file after its last row. */
    void finish() throws IOException;

    /** Lets go of the file, complete or not. */
    @Override
    void close() throws IOException;
}
