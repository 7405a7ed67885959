package dev.texloom.runtime.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.texloom.runtime.Difference;
import dev.texloom.runtime.Picture;
import dev.texloom.runtime.Tolerance;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TallyTest {
    /** A thousand pixels, of which the first few have a value in every channel and the rest are zero. */
    private static Picture picture(int marked, float value) {
        float[] values = new float[4000];
        Arrays.fill(values, 0, marked * 4, value);
        return Picture.wrap(40, 25, values);
    }

    @ParameterizedTest
    @CsvSource({
        "0.5, 0.503, true",
        "0.5, 0.505, false",
        "0.0, -0.0, true",
        "NaN, NaN, true",
        "NaN, 0, false",
        "1, NaN, false",
        "Infinity, Infinity, true",
        "Infinity, -Infinity, false",
        "Infinity, 1e38, false",
        "2, 3, false",
        "-0.2, -0.4, false",
        "1000000, 1000001, true"
    })
    void tellsWhetherValuesDiffer(float expected, float actual, boolean same) {
        assertThat(Tally.between(picture(1000, expected), picture(1000, actual), Tolerance.PROMISE)
                        .same())
                .isEqualTo(same);
    }

    @Test
    void onePixelInAThousandMayDiffer() {
        assertThat(Tally.between(picture(0, 0), picture(1, 1), Tolerance.PROMISE)
                        .same())
                .isTrue();
        assertThat(Tally.between(picture(0, 0), picture(2, 1), Tolerance.PROMISE)
                        .same())
                .isFalse();
        assertThat(Tally.between(picture(0, 0), picture(1, 1e-9f), Tolerance.EXACT)
                        .same())
                .isFalse();
    }

    @Test
    void measuresTheError() {
        Difference difference = Tally.between(picture(0, 0), picture(10, 0.1f), Tolerance.PROMISE);
        assertThat(difference.largestError()).isCloseTo(0.1, within(1e-7));
        assertThat(difference.psnr()).isCloseTo(40, within(1e-4));
        assertThat(difference.share()).isEqualTo(0.01);
        assertThat(Tally.between(picture(5, 1), picture(5, 1), Tolerance.EXACT).psnr())
                .isInfinite();
    }
}
