package dev.texloom.fuzzer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.texloom.runtime.gl.GlDevice;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The properties {@code fuzz.first}, {@code fuzz.cpu} and {@code fuzz.driver} give the first case and how many to try. */
class FuzzTest {
    private static final long FIRST = Long.getLong("fuzz.first", 0);
    private static final int MOST_FINDINGS = 5;

    @TempDir
    private Path folder;

    @Test
    void everyLevelAndScheduleDrawsTheSameOnTheCpu() throws IOException {
        run(new DifferentialOracle(folder, Optional.empty()), Integer.getInteger("fuzz.cpu", 800));
    }

    @Test
    void theDriverDrawsTheSourceAndEveryShaderAsTheCpuDoes() throws IOException {
        try (GlDevice driver = GlDevice.open()) {
            run(new DifferentialOracle(folder, Optional.of(driver)), Integer.getInteger("fuzz.driver", 40));
        }
    }

    @Test
    void aNumberAlwaysGivesTheSameCase() {
        assertThat(Case.generate(3, Edits.NONE).listing())
                .isEqualTo(Case.generate(3, Edits.NONE).listing())
                .isNotEqualTo(Case.generate(4, Edits.NONE).listing());
    }

    private static void run(DifferentialOracle oracle, int cases) throws IOException {
        Campaign campaign = new Campaign(oracle, FIRST, cases, MOST_FINDINGS);
        System.out.println((oracle.driver().isPresent() ? "driver: " : "CPU: ") + campaign);
        for (Shrinker.Finding finding : campaign.findings()) {
            finding.subject().write(Path.of("target", "fuzz"));
        }
        assertThat(campaign.findings()).isEmpty();
        if (cases >= 200) {
            assertThat(campaign.varied())
                    .as("a generator of plain pictures would test little")
                    .isGreaterThan(0.7);
            assertThat(campaign.tiled()).isGreaterThan(0.08);
            assertThat(campaign.buffered()).isGreaterThan(0.08);
        }
    }
}
