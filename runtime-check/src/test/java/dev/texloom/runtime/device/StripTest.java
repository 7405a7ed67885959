package dev.texloom.runtime.device;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StripTest {
    @ParameterizedTest
    @CsvSource({"1, 1, 1", "1024, 1024, 1", "1000, 1025, 3", "16384, 16384, 4", "16384, 7, 32", "3, 16383, 1"})
    void boundedStripsCoverAFrameFromTheTop(int width, int height, int outputs) {
        int top = height;
        for (Strip strip : Strip.cover(Frame.of(width, height), outputs)) {
            assertThat(strip.bottom() + strip.height()).isEqualTo(top);
            assertThat(strip.height() * width * outputs).isLessThanOrEqualTo(1 << 20);
            top = strip.bottom();
        }
        assertThat(top).isZero();
    }
}
