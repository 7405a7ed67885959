package dev.texloom.compiler.driver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.texloom.api.Outcome;
import dev.texloom.api.Status;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class JobTest {
    private static Job<Integer> job(Supplier<Integer> work) {
        return new Job<Integer>(List.of(Path.of("wall.tgraph"))) {
            @Override
            protected Outcome<Integer> work() {
                return Outcomes.success(work.get(), List.of(), List.of());
            }
        };
    }

    private static int depth(int levels) {
        return levels == 0 ? 0 : 1 + depth(levels - 1);
    }

    @Test
    void anExceptionIsOurBugAndStopsNoOtherJob() {
        List<Outcome<Integer>> outcomes =
                Job.runAll(List.of(job(() -> 1), job(() -> Integer.valueOf("slip")), job(() -> 3)));
        assertThat(outcomes).extracting(Outcome::status).containsExactly(Status.OK, Status.FAILURE, Status.OK);
        assertThat(outcomes.get(2).value()).contains(3);
        assertThat(outcomes.get(1).diagnostics().get(0).render(false))
                .startsWith("error[internal-error]")
                .contains("wall.tgraph", "a bug of ours", "slip")
                .doesNotContain("\tat ");
    }

    @Test
    void hasALargeStack() {
        assertThat(job(() -> depth(500_000)).run().value()).contains(500_000);
    }

    @Test
    void keepsTheCallersInterrupt() {
        Thread.currentThread().interrupt();
        assertThat(job(() -> depth(100_000)).run().value()).contains(100_000);
        assertThat(Thread.interrupted()).isTrue();
    }
}
