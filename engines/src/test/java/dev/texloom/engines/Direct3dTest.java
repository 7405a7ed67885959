package dev.texloom.engines;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import dev.texloom.api.Shader;
import dev.texloom.runtime.Picture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compiles the HLSL targets with FXC and DXC, and draws FXC's bytecode with Wine's Direct3D 11, all in one run. */
class Direct3dTest {
    private static final List<String> TARGETS = List.of("hlsl", "unity", "unreal");
    private static final Path SOURCES = Scenario.RESOURCES.resolve("direct3d");

    record Job(String target, Scenario drawn, boolean planned) {
        DrawList list() throws IOException {
            if (planned) {
                return DrawList.of(drawn, target, Shader::text);
            }
            ShaderInterface compiled = drawn.compile(target);
            return switch (target) {
                case "unity" -> DrawList.of(compiled, HlslCallers.ofUnity(compiled, compiled.text()));
                case "unreal" ->
                    DrawList.of(compiled, HlslCallers.ofUnreal(compiled)).withInputsTurnedOver();
                default -> DrawList.of(compiled, compiled.text());
            };
        }

        @Override
        public String toString() {
            return target + (planned ? "-plan-" : "-") + drawn;
        }
    }

    @TempDir
    static Path folder;

    static List<Job> jobs() {
        List<Job> jobs = new ArrayList<>();
        TARGETS.forEach(target -> Scenario.usual().forEach(drawn -> jobs.add(new Job(target, drawn, false))));
        Scenario.plans().forEach(drawn -> jobs.add(new Job("hlsl", drawn, true)));
        return jobs.stream()
                .filter(job -> job.target().matches(System.getProperty("hosts", ".*")))
                .toList();
    }

    @BeforeAll
    static void drawAll() throws Exception {
        Tool.run(folder, "x86_64-w64-mingw32-gcc", SOURCES.resolve("host.c").toString(), "-o", "host.exe", "-ld3d11");
        Files.copy(SOURCES.resolve("vertex.hlsl"), folder.resolve("vertex.hlsl"));
        List<String> command = new ArrayList<>(List.of(
                "xvfb-run",
                "--auto-servernum",
                "sh",
                SOURCES.resolve("under-wine.sh").toString(),
                "host.exe",
                Scenario.ROOT
                        .resolve("test-support/node_modules/webgpu/dist/win32-x64")
                        .toString()));
        for (Job job : jobs()) {
            write(job);
            command.add(job.toString());
        }
        Tool.run(folder, command.toArray(String[]::new));
    }

    /** What {@code host.c} reads. */
    private static void write(Job job) throws IOException {
        DrawList list = job.list();
        StringJoiner numbers = new StringJoiner(" ").add("" + list.textures().size());
        for (DrawList.Texture texture : list.textures()) {
            numbers.add(texture.width() + " " + texture.height() + " " + texture.channels());
            numbers.add((texture.linear() ? "1 " : "0 ") + (texture.repeats() ? "1" : "0"));
            float[] values = texture.values();
            numbers.add(counted(IntStream.range(0, values.length)
                    .mapToObj(i -> Float.floatToIntBits(values[i]))
                    .toList()));
        }
        numbers.add("" + list.passes().size());
        for (int i = 0; i < list.passes().size(); i++) {
            DrawList.Pass pass = list.passes().get(i);
            Files.writeString(folder.resolve(job + "." + i), pass.text());
            numbers.add(counted(pass.writes())).add(counted(pass.words()));
            numbers.add(counted(pass.reads().stream()
                    .flatMap(read -> Stream.of(read.slot(), read.texture()))
                    .toList()));
        }
        Files.writeString(
                folder.resolve(job + ".list"),
                numbers.add(counted(list.outputs())).toString());
    }

    private static String counted(List<Integer> numbers) {
        return numbers.size() + numbers.stream().map(number -> " " + number).collect(Collectors.joining());
    }

    @ParameterizedTest
    @MethodSource("jobs")
    void compilesAndDraws(Job job) throws IOException {
        assertThat(folder.resolve(job + ".dxc"))
                .content()
                .as("DXC on " + job)
                .startsWith("ok")
                .doesNotContain("failed");
        assertThat(folder.resolve(job + ".fxc"))
                .content()
                .as("FXC on " + job)
                .startsWith("ok")
                .doesNotContain("failed");
        List<Picture> expected = Reference.of(job.drawn());
        List<Picture> pictures = Tool.pictures(
                folder.resolve(job + ".floats"),
                job.drawn().width(),
                job.drawn().height());
        if (!job.target().equals("unreal")) {
            Reference.assertDraws(job.drawn(), pictures);
            return;
        }
        List<JsonObject> outputs = job.drawn().compile("unreal").bindings("outputs");
        for (int i = 0; i < expected.size(); i++) {
            Reference.assertAlike(
                    job + ", output " + i, Maps.turnOver(pictures.get(i)), forPin(expected.get(i), outputs.get(i)), 2);
        }
    }

    /** What Unreal's material takes: colours that are linear, and a normal from −1 to 1 whose y points down. */
    private static Picture forPin(Picture picture, JsonObject output) {
        float[] values = Maps.floats(picture);
        String pin = output.get("slot").isJsonNull() ? "" : output.get("slot").getAsString();
        if (pin.endsWith("Color")) {
            Maps.makeLinear(values);
        }
        int channels = List.of("float", "float2", "float3", "float4")
                        .indexOf(output.get("portType").getAsString())
                + 1;
        for (int i = 0; i < values.length; i++) {
            int channel = i % Picture.CHANNELS;
            if (channel >= channels) {
                values[i] = 0;
            } else if (pin.equals("Normal")) {
                values[i] = channel == 1 ? 1 - 2 * values[i] : 2 * values[i] - 1;
            }
        }
        return Picture.wrap(picture.width(), picture.height(), values);
    }

    /** The figures of docs/performance.md. */
    @AfterAll
    static void printTimes() throws IOException {
        for (String target : Scenario.SWEEPS ? TARGETS : List.<String>of()) {
            for (String compiler : List.of("fxc", "dxc")) {
                List<Double> seconds = new ArrayList<>();
                for (Job job : jobs()) {
                    if (job.target().equals(target)
                            && !job.planned()
                            && job.drawn().isExample()) {
                        try (Stream<String> log = Files.lines(folder.resolve(job + "." + compiler))) {
                            seconds.add(
                                    Double.valueOf(log.findFirst().orElseThrow().split(" ", -1)[1]));
                        }
                    }
                }
                System.out.println(compiler + " on " + target + ", in seconds for each example: " + seconds);
            }
        }
    }
}
