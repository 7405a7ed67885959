package dev.texloom.fuzzer;

import dev.texloom.api.Level;
import dev.texloom.api.Options;
import dev.texloom.api.Texloom;
import dev.texloom.compiler.driver.CompiledShader;
import dev.texloom.compiler.driver.LinkedGraph;
import dev.texloom.compiler.driver.Target;
import dev.texloom.compiler.emit.GlslEmitter;
import dev.texloom.engines.Engines;
import dev.texloom.engines.lower.Profile;
import dev.texloom.grammar.diagnostic.Diagnostics;
import dev.texloom.optimizer.Pipeline;
import dev.texloom.optimizer.Settings;
import dev.texloom.optimizer.analysis.Interval;
import dev.texloom.optimizer.analysis.Work;
import dev.texloom.optimizer.ir.Box;
import dev.texloom.optimizer.ir.Function;
import dev.texloom.optimizer.ir.Global;
import dev.texloom.optimizer.ir.Program;
import dev.texloom.optimizer.ir.Validator;
import dev.texloom.optimizer.plan.PlanRequest;
import dev.texloom.optimizer.plan.Planner;
import dev.texloom.optimizer.plan.RenderPlan;
import dev.texloom.optimizer.schedule.Placement;
import dev.texloom.optimizer.schedule.Schedule;
import dev.texloom.optimizer.type.Basic;
import dev.texloom.optimizer.type.Scalar;
import dev.texloom.runtime.Picture;
import dev.texloom.runtime.cpu.CpuDevice;
import dev.texloom.runtime.device.Drawing;
import dev.texloom.runtime.device.Frame;
import dev.texloom.runtime.device.PlanDrawing;
import dev.texloom.runtime.gl.GlDevice;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;

/**
 * Holds every picture of a case against the CPU's picture of the unoptimized program.
 *
 * @param folder where the case's files are written
 * @param driver if present, it draws the reference and every emitted shader too
 * @param tampering what is done to each pass before it runs
 */
record DifferentialOracle(Path folder, Optional<GlDevice> driver, UnaryOperator<Pipeline.Pass> tampering) {
    /** For outputs whose last bits may differ. It is an eighth of the step of an 8-bit channel. */
    private static final double TOLERANCE = 5e-4;

    /** Cases are passed over whose pixels take more additions than this, or that a driver would compile for long. */
    private static final double MOST_COST = 30_000;

    private static final double MOST_FLAT_SIZE = 700;

    /**
     * On the CPU, this share of the cases is lowered for an engine. As many get forced schedules and plans, besides all
     * that have tiles: the others rarely leave the scheduler a choice.
     */
    private static final double SHARE_OF_COSTLY_CHECKS = 0.2;

    private static final List<Target> TARGETS = new Engines()
            .targets().stream().filter(target -> !target.isCompute()).toList();

    /** What came of a case. */
    sealed interface Verdict {}

    record TooLarge() implements Verdict {}

    /** Whether the compute shader had tiles, whether the plan had buffers, and whether any two pixels differed. */
    record Passed(boolean tiled, boolean buffered, boolean varied) implements Verdict {}

    /** {@code step} names what went wrong, and stays the same while the case is shrunk. */
    record Failed(String step, String detail) implements Verdict {}

    DifferentialOracle(Path folder, Optional<GlDevice> driver) {
        this(folder, driver, UnaryOperator.identity());
    }

    Verdict check(Case subject) {
        CaseCheck checks = new CaseCheck(subject);
        try {
            return checks.run();
        } catch (RuntimeException | AssertionError fault) {
            StackTraceElement[] trace = fault.getStackTrace();
            boolean ours = fault instanceof AssertionError || trace.length == 0;
            return new Failed(checks.step, (ours ? fault.getMessage() : fault + "\nin " + trace[0]) + checks.note);
        }
    }

    private final class CaseCheck {
        private final Case subject;
        private final Seed seed;
        private final Map<Integer, Program> preparedByLevel = new HashMap<>();
        private final Set<String> drawn = new HashSet<>();
        private String step = "the front end";
        private String note = "";
        private List<Picture> expected;

        CaseCheck(Case subject) {
            this.subject = subject;
            this.seed = new Seed(subject.number()).child("trial");
        }

        Verdict run() {
            LinkedGraph graph = link();
            Program linked = graph.program();
            Validator.validate(linked);
            Work work = new Work.Estimator().of(linked);
            if (work.cost() > MOST_COST || (driver.isPresent() && work.flatSize() > MOST_FLAT_SIZE)) {
                return new TooLarge();
            }
            expected = draw(new CpuDevice().load(linked));
            if (driver.isPresent()) {
                step = "the source on the driver";
                compare(draw(driver.orElseThrow().load(subject.reference(), expected.size())), TOLERANCE);
                onDriver("-O0", linked, GlslEmitter.fragment(linked));
            }
            check("-O1", linked, Settings.fragment(1));
            Program optimized = check("-O2", linked, Settings.fragment(2));
            boolean tiled = !linked.outputs().contains("slope") && checkCompute(linked);
            boolean buffered = (tiled || isChosenFor("schedules")) && checkSchedules(linked, tiled);
            if (isChosenFor("target")) {
                checkTarget(graph, seed.chance("unoptimized", 1 / 3.0) ? linked : optimized);
            }
            return new Passed(tiled, buffered, expected.stream().anyMatch(DifferentialOracle::varies));
        }

        private boolean isChosenFor(String check) {
            return driver.isPresent() || seed.chance(check, SHARE_OF_COSTLY_CHECKS);
        }

        /** Returns whether the compute shader has tiles. Without them only its text is new, which needs a driver. */
        private boolean checkCompute(Program linked) {
            step = "the pass `schedule` of compute";
            boolean tiled = !Pipeline.schedule(prepared(linked, compute()), compute())
                    .tiles()
                    .isEmpty();
            if (tiled || driver.isPresent()) {
                check("compute", linked, compute());
            }
            return tiled;
        }

        /** Forces schedules on shaders and plans, and returns whether a plan had buffers. */
        private boolean checkSchedules(Program linked, boolean tiled) {
            Schedule random = randomSchedule(linked);
            note = " with the schedule `" + random.toString().replace("\n", "; ") + "`";
            Settings forced = Settings.fragment(2).withSchedule(random);
            check("a forced -O2", linked, forced.withLoops(seed.oneOf("loops", List.of(Settings.LoopForm.values()))));
            if (tiled) {
                check("a forced compute", linked, compute().withSchedule(random));
            }
            checkPlan("a forced plan", linked, forced);
            note = "";
            return checkPlan(
                    "the plan that shares most", linked, Settings.fragment(2).withSchedule(Schedule.EMPTY));
        }

        private void checkTarget(LinkedGraph graph, Program program) {
            Profile profile = seed.oneOf("profile", List.of(Profile.values()));
            step = "the lowering for " + profile;
            Program lowered = profile.lower(program);
            Validator.validate(lowered);
            compare(draw(new CpuDevice().load(lowered)), TOLERANCE);

            Target target = seed.oneOf("emitter", TARGETS);
            step = "the target " + target.name();
            Diagnostics diagnostics = new Diagnostics();
            if (target.emit(new Target.Request("main", program, graph.linked(), graph.options()), diagnostics)
                    .isEmpty()) {
                throw new AssertionError(diagnostics.all().toString());
            }
        }

        /** An instance's placements follow from its name and the case's number, so they last while the case is shrunk. */
        private Schedule randomSchedule(Program linked) {
            Map<Schedule.Decision, Placement> placements = new LinkedHashMap<>();
            for (Function function : linked.functions()) {
                SplittableRandom random = new SplittableRandom(
                        subject.number() * 31L + function.name().hashCode());
                for (int position = 0; position < 2 && function.kind() == Function.Kind.IMAGE; position++) {
                    placements.put(
                            new Schedule.Decision(function.name(), position),
                            List.of(Placement.values()).get(random.nextInt(Placement.values().length)));
                }
            }
            return new Schedule(placements);
        }

        /** Odd cases are drawn in bands. Every third plan is for any host, and for ranges that the values may miss. */
        private boolean checkPlan(String name, Program linked, Settings settings) {
            step = "the making of " + name;
            Frame frame = subject.frame();
            Map<Global, Interval> ranges = new HashMap<>();
            linked.uniforms(Global.Kind.PARAMETER).stream()
                    .filter(parameter -> Basic.lanes(parameter.type()) > 0
                            && parameter.basic().scalar() != Scalar.BOOL)
                    .forEach(parameter -> ranges.put(parameter, Interval.integers(0, 2)));
            RenderPlan plan = Planner.plan(
                    linked,
                    new PlanRequest(
                            settings,
                            Box.sized(frame.width(), frame.height()),
                            Box.sized(frame.width(), frame.height()),
                            subject.number() % 2 == 0 ? frame.height() : 4,
                            subject.number() % 5 == 0 ? 16 : 64,
                            frame.valuesFor(linked),
                            subject.number() % 3 == 0 ? Optional.of(ranges) : Optional.empty(),
                            new PlanRequest.Limits(1, 0, 0, 0)));
            plan.passes().forEach(pass -> Validator.validate(pass.program()));
            step = name + " on the CPU";
            CpuDevice cpu = new CpuDevice();
            compare(draw(new PlanDrawing(plan, cpu, pass -> cpu.load(pass.program()))), TOLERANCE);
            if (driver.isPresent() && plan.passes().size() > 1) {
                step = name + " on the driver";
                compare(
                        draw(new PlanDrawing(
                                plan,
                                driver.get(),
                                pass -> driver.get().load(pass.program(), GlslEmitter.fragment(pass.program())))),
                        TOLERANCE);
            }
            return plan.passes().size() > 1;
        }

        /** Every fourth case has little room, so that tiles are small or have to be given up. */
        private Settings compute() {
            return subject.number() % 4 == 0 ? new Settings(2, 128, 4096) : Settings.compute(2);
        }

        private LinkedGraph link() {
            try {
                for (Map.Entry<String, String> file : subject.files().entrySet()) {
                    Files.writeString(folder.resolve(file.getKey()), file.getValue());
                }
            } catch (IOException exception) {
                throw new UncheckedIOException(exception);
            }
            Options options = Options.defaults().withLevel(Level.O0);
            return CompiledShader.of(
                            Texloom.compile(folder.resolve(Case.GRAPH), options).orElseThrow())
                    .graph();
        }

        private Program check(String name, Program linked, Settings settings) {
            List<Pipeline.Pass> passes = Pipeline.passes(settings);
            int shared = Pipeline.beforeScheduling(settings.approximate()).size();
            Program program = run(passes.subList(shared, passes.size()), prepared(linked, settings), name);
            step = name + " on the CPU";
            compare(draw(new CpuDevice().load(program)), settings.level() == 1 ? 0 : TOLERANCE);
            step = "the emitter at " + name;
            String text = settings.maxInvocations() > 0 ? GlslEmitter.compute(program) : GlslEmitter.fragment(program);
            if (driver.isPresent()) {
                onDriver(name, program, text);
            }
            return program;
        }

        /** The passes before scheduling depend on the level alone, so they run once for each. */
        private Program prepared(Program linked, Settings settings) {
            return preparedByLevel.computeIfAbsent(
                    settings.level(),
                    level -> run(Pipeline.beforeScheduling(settings.approximate()), linked, "-O" + level));
        }

        private Program run(List<Pipeline.Pass> passes, Program input, String name) {
            Program program = input;
            for (Pipeline.Pass pass : passes) {
                step = "the pass `" + pass.name() + "` of " + name;
                program = tampering.apply(pass).step().apply(program);
                Validator.validate(program);
            }
            return program;
        }

        private void onDriver(String name, Program program, String shader) {
            step = name + " on the driver";
            if (drawn.add(shader)) {
                compare(draw(driver.orElseThrow().load(program, shader)), TOLERANCE);
            }
        }

        private List<Picture> draw(Drawing drawing) {
            try (drawing) {
                return drawing.draw(subject.frame());
            }
        }

        private void compare(List<Picture> actual, double tolerance) {
            int width = subject.frame().width();
            for (int output = 0; output < expected.size(); output++) {
                double allowed = subject.exact().get(output) ? 0 : tolerance;
                for (int i = 0; i < width * subject.frame().height() * Picture.CHANNELS; i++) {
                    int x = i / Picture.CHANNELS % width;
                    int y = i / Picture.CHANNELS / width;
                    float wanted = expected.get(output).get(x, y, i % Picture.CHANNELS);
                    float got = actual.get(output).get(x, y, i % Picture.CHANNELS);
                    if (!(Math.abs(got - wanted) <= allowed)) {
                        throw new AssertionError(String.format(
                                Locale.ROOT,
                                "output %d has %s and not %s in channel %d at (%d, %d) of %dx%d",
                                output,
                                got,
                                wanted,
                                i % Picture.CHANNELS,
                                x,
                                y,
                                width,
                                subject.frame().height()));
                    }
                }
            }
        }
    }

    private static boolean varies(Picture picture) {
        int floats = picture.values().capacity();
        return !picture.values()
                .slice(0, floats - Picture.CHANNELS)
                .equals(picture.values().slice(Picture.CHANNELS, floats - Picture.CHANNELS));
    }
}
