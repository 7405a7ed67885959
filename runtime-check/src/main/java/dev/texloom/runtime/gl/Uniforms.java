package dev.texloom.runtime.gl;

import dev.texloom.runtime.device.Frame;
import dev.texloom.runtime.texture.BoundImage;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.lwjgl.opengl.GL43C;
import org.lwjgl.system.MemoryStack;

/** A linked program's uniforms, as the driver lists them. Each frame sets them all, so no value outlasts its frame. */
final class Uniforms {
    /** One value, or one element of an array, whose scalars begin at {@code offset} among those given for its name. */
    private record UniformElement(String name, int offset, int location, UniformType type, List<Double> initial) {}

    private record Sampler(String name, int location) {}

    private final List<UniformElement> slots = new ArrayList<>();
    private final List<Sampler> samplers = new ArrayList<>();

    Uniforms(int program) {
        int count = GL43C.glGetProgrami(program, GL43C.GL_ACTIVE_UNIFORMS);
        for (int index = 0; index < count; index++) {
            try (MemoryStack stack = MemoryStack.stackPush()) {
                IntBuffer length = stack.callocInt(1);
                IntBuffer code = stack.callocInt(1);
                String name = GL43C.glGetActiveUniform(program, index, length, code);
                add(program, name, code.get(0), length.get(0));
            }
        }
    }

    private void add(int program, String listed, int code, int length) {
        if (code == GL43C.GL_SAMPLER_2D) {
            samplers.add(new Sampler(listed, GL43C.glGetUniformLocation(program, listed)));
        }
        Optional<UniformType> type = UniformType.of(code);
        boolean array = listed.endsWith("[0]");
        String name = array ? listed.substring(0, listed.length() - "[0]".length()) : listed;
        for (int i = 0; i < length && type.isPresent(); i++) {
            int location = GL43C.glGetUniformLocation(program, array ? name + "[" + i + "]" : name);
            if (location >= 0) {
                List<Double> initial = type.get().get(program, location);
                slots.add(new UniformElement(name, i * type.get().scalars(), location, type.get(), initial));
            }
        }
    }

    List<String> samplerNames() {
        return samplers.stream().map(Sampler::name).toList();
    }

    /** {@code images} binds an input's texture to the active unit. */
    void set(Frame frame, Consumer<BoundImage> images) {
        for (UniformElement slot : slots) {
            List<Double> given = frame.uniforms().getOrDefault(slot.name(), supplied(slot, frame));
            int end = slot.offset() + slot.type().scalars();
            if (!given.isEmpty() && given.size() < end) {
                throw new IllegalArgumentException(slot.name() + " needs more than " + given.size() + " scalars");
            }
            slot.type().set(slot.location(), given.isEmpty() ? slot.initial() : given.subList(slot.offset(), end));
        }

        for (int unit = 0; unit < samplers.size(); unit++) {
            Sampler sampler = samplers.get(unit);
            GL43C.glActiveTexture(GL43C.GL_TEXTURE0 + unit);
            if (frame.buffers().get(sampler.name()) instanceof GlBuffer buffer) {
                GL43C.glBindTexture(GL43C.GL_TEXTURE_2D, buffer.texture());
            } else {
                images.accept(frame.images().getOrDefault(sampler.name(), InputTextures.UNCONNECTED));
            }
            GL43C.glUniform1i(sampler.location(), unit);
        }
    }

    /** The values that every node may ask for by name; none for any other uniform. */
    private static List<Double> supplied(UniformElement slot, Frame frame) {
        List<Double> values = switch (slot.name()) {
            case "resolution", "u_resolution", "iResolution" ->
                List.of((double) frame.width(), (double) frame.height(), 1.0);
            case "time", "u_time", "iTime" -> List.of((double) frame.time());
            default -> List.of();
        };
        return slot.offset() + slot.type().scalars() <= values.size() ? values : List.of();
    }
}
