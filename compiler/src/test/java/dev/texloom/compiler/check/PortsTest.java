package dev.texloom.compiler.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.texloom.api.Parameter;
import dev.texloom.api.PortType;
import dev.texloom.compiler.typed.Ports;
import dev.texloom.compiler.typed.TypedNode;
import dev.texloom.optimizer.ir.Global;
import dev.texloom.optimizer.type.Basic;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What each way of declaring something means for a node's interface. */
class PortsTest {
    private static final String MAIN = " void main() {}";

    private static Ports ports(String text) {
        return Checking.node(text).ports();
    }

    private static List<String> inputs(Ports ports) {
        return ports.inputs().stream().map(Ports.Input::name).toList();
    }

    private static List<String> parameters(Ports ports) {
        return ports.parameters().stream()
                .map(port -> port.name() + " = " + port.initial())
                .toList();
    }

    private static List<String> outputs(Ports ports) {
        return ports.outputs().stream()
                .map(port -> port.type() + " " + port.name())
                .toList();
    }

    @Test
    void uniformsAreInputsAndParametersWithTheirDefaults() {
        Ports ports = ports(Checking.HEAD + "uniform sampler2D a, b; uniform float gain = 1 + 1, bias;"
                + "uniform ivec2 cells[] = {ivec2(1, 2)};" + MAIN);
        assertThat(inputs(ports)).containsExactly("a", "b");
        assertThat(parameters(ports)).containsExactly("gain = 2.0", "bias = 0.0", "cells = ivec2[1](ivec2(1, 2))");
    }

    @Test
    void resolutionAndTimeAreNoParametersUnlessTheirTypeSaysSo() {
        assertThat(parameters(ports(Checking.HEAD + "uniform vec2 u_resolution; uniform vec3 iResolution;"
                        + "uniform ivec2 resolution; uniform float time, u_time, iTime;" + MAIN)))
                .isEmpty();
        assertThat(parameters(ports(Checking.HEAD + "uniform float resolution = 8.0;" + MAIN)))
                .containsExactly("resolution = 8.0");
    }

    @Test
    void theFirstVec2IsTheCoordinateAndOtherVaryingsAreSurfaceData() {
        TypedNode node =
                Checking.node("varying vec3 normal; in Vertex { vec2 st; vec2 second; } from; out float v;" + MAIN);
        assertThat(node.coordinate().name()).isEqualTo("st");
        assertThat(node.ports().surface())
                .extracting(Ports.Surface::global)
                .containsExactly(Global.surface("normal", Basic.VEC3), Global.surface("second", Basic.VEC2));
    }

    @Test
    void outputsFollowTheirLocationsIfAllHaveOne() {
        assertThat(outputs(ports("out float a; layout(location = 0) out uvec2 b[2];" + MAIN)))
                .containsExactly("float a", "uvec2 b_0", "uvec2 b_1");
        assertThat(outputs(ports("layout(location = 1) out float a; layout(location = 0) out vec3 b;" + MAIN)))
                .containsExactly("vec3 b", "float a");
    }

    @Test
    void builtInOutputsGetNamesThatNoUniformHas() {
        assertThat(outputs(ports("void main() { gl_FragColor = vec4(1); }"))).containsExactly("vec4 color");
        assertThat(outputs(ports("void main() { gl_FragColor = vec4(1); } uniform vec3 color;")))
                .containsExactly("vec4 fragColor");
        assertThat(outputs(ports("void main() { gl_FragData[2] = vec4(1); }")))
                .containsExactly("vec4 color", "vec4 color_1", "vec4 color_2");
    }

    @Test
    void shadertoyUniformsArePortsOnlyWhereTheyAreUsed() {
        Ports ports = ports(
                "void mainImage(out vec4 O, vec2 U) {"
                        + "O = texture(iChannel2, U / iResolution.xy) + texture(iChannel0, iMouse.xy) * iTime + float(iFrame); }");
        assertThat(inputs(ports)).containsExactly("iChannel0", "iChannel2");
        assertThat(parameters(ports)).containsExactly("iFrame = 0", "iMouse = vec4(0.0, 0.0, 0.0, 0.0)");
        assertThat(outputs(ports)).containsExactly("vec4 O");
    }

    @Test
    void mainIsTheEntryWhereThereIsAlsoAMainImage() {
        Ports ports = ports(
                "uniform float iFrame = 2.0; out vec4 shown; void mainImage(out vec4 O, vec2 U) { O = vec4(iFrame); }"
                        + "void main() { mainImage(shown, gl_FragCoord.xy); }");
        assertThat(outputs(ports)).containsExactly("vec4 shown");
        assertThat(parameters(ports)).containsExactly("iFrame = 2.0");
    }

    @Test
    void blocksAndHoldersOfSamplersAreTakenApart() {
        Ports ports = ports(Checking.HEAD + "struct Layer { sampler2D image; float weight; }; uniform Layer layers[2];"
                + "uniform A { float gain; int steps; } first; uniform B { float gain; };" + MAIN);
        assertThat(inputs(ports)).containsExactly("layers_0_image", "layers_1_image");
        assertThat(parameters(ports))
                .containsExactly(
                        "layers_0_weight = 0.0",
                        "layers_1_weight = 0.0",
                        "first_gain = 0.0",
                        "steps = 0",
                        "gain = 0.0");
    }

    @Test
    void annotationsReachTheirPorts() {
        TypedNode node = Checking.node("""
                /// Tints.
                /// @group color grading
                /// @tileable

                /// @type gray
                uniform sampler2D source;
                /// How much.
                /// @range -1 2.5
                uniform float gain;
                /// @options over screen
                uniform int mode;
                /// @type normal
                out vec3 normal;
                void main() {}
                """);
        assertThat(node.annotations().text()).isEqualTo("Tints.");
        assertThat(node.annotations().group()).contains("color grading");
        assertThat(node.annotations().tileable()).isTrue();
        Ports ports = node.ports();
        assertThat(ports.inputs().get(0).annotations().portType()).isEqualTo(PortType.GRAY);
        assertThat(ports.parameters().get(0).annotations().text()).isEqualTo("How much.");
        assertThat(ports.parameters().get(0).annotations().range()).contains(new Parameter.Range(-1, 2.5));
        assertThat(ports.parameters().get(1).annotations().options()).containsExactly("over", "screen");
        assertThat(ports.outputs().get(0).annotations().portType()).isEqualTo(PortType.NORMAL);
    }

    @Test
    void onlyADerivativeThatCanRunIsNoted() {
        String slope = Checking.HEAD + "float slope(float v) { return fwidth(v); }";
        assertThat(Checking.node(slope + MAIN).derivative()).isNull();
        assertThat(Checking.node(slope + "void main() { color.r = slope(uv.x); }")
                        .derivative()
                        .text())
                .isEqualTo("fwidth(v)");
    }
}
