package dev.texloom.runtime.validate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.texloom.runtime.validate.ShadercValidator.ShaderStage;
import org.junit.jupiter.api.Test;

class ShadercValidatorTest {
    private static final String FRAGMENT = """
            #version 330 core
            uniform float gain = 0.5;
            uniform bool flip = true;
            uniform sampler2D photo;
            in vec2 uv;
            layout(location = 0) out vec4 color;
            void main() { color = texture(photo, flip ? uv.yx : uv) * gain; }
            """;

    @Test
    void takesLooseUniformsAndLongTexts() {
        assertThat(ShadercValidator.complaint(FRAGMENT + "// padding\n".repeat(20_000), ShaderStage.FRAGMENT))
                .isEmpty();
    }

    @Test
    void namesTheLineOfAFault() {
        assertThat(ShadercValidator.complaint(FRAGMENT.replace("* gain", "* loss"), ShaderStage.FRAGMENT))
                .hasValueSatisfying(log -> assertThat(log).contains(":7:", "loss"));
    }

    @Test
    void tellsTheStagesApart() {
        String compute = "#version 430\nlayout(local_size_x = 8) in;\nshared float s;\nvoid main() { s = 1.0; }";
        assertThat(ShadercValidator.complaint(compute, ShaderStage.COMPUTE)).isEmpty();
        assertThat(ShadercValidator.complaint(compute, ShaderStage.FRAGMENT)).isPresent();
    }
}
