package dev.texloom.runtime.gl;

import dev.texloom.api.Shader;
import dev.texloom.compiler.driver.CompiledShader;
import dev.texloom.optimizer.analysis.Work;
import dev.texloom.optimizer.ir.Global;
import dev.texloom.optimizer.ir.Program;
import dev.texloom.optimizer.plan.Buffer;
import dev.texloom.runtime.device.Device;
import dev.texloom.runtime.device.DeviceBuffer;
import dev.texloom.runtime.device.DrawException;
import dev.texloom.runtime.device.ShaderDrawing;
import java.util.function.Supplier;
import org.lwjgl.opengl.GL43C;

/** Draws on the machine's OpenGL driver, into targets of 32-bit floats. */
public final class GlDevice implements Device {
    /** One triangle that covers the unit square. */
    private static final float[] CORNERS = {0, 0, 2, 0, 0, 2};

    private final GlThread thread;
    private final GlContext context;
    private final Capabilities capabilities;
    private final InputTextures images;
    private final TexelComparison comparison;

    private GlDevice(GlThread thread, GlContext context) {
        this.thread = thread;
        this.context = context;
        this.capabilities = Capabilities.ofCurrentContext();
        this.images = new InputTextures(capabilities);
        this.comparison = new TexelComparison(capabilities);
        GL43C.glBindVertexArray(GL43C.glGenVertexArrays());
        GL43C.glBindBuffer(GL43C.GL_ARRAY_BUFFER, GL43C.glGenBuffers());
        GL43C.glBufferData(GL43C.GL_ARRAY_BUFFER, CORNERS, GL43C.GL_STATIC_DRAW);
        GL43C.glVertexAttribPointer(0, 2, GL43C.GL_FLOAT, false, 0, 0);
        GL43C.glEnableVertexAttribArray(0);
    }

    /**
     * Opens a headless EGL context, or else a hidden window.
     *
     * @throws DrawException if the machine has neither
     */
    public static GlDevice open() {
        return open(GlContext::open);
    }

    static GlDevice open(Supplier<GlContext> context) {
        GlThread thread = new GlThread();
        try {
            return thread.get(() -> new GlDevice(thread, context.get()));
        } catch (RuntimeException failure) {
            thread.stop();
            throw failure;
        }
    }

    @Override
    public String name() {
        return capabilities.name();
    }

    @Override
    public int maxOutputs() {
        return capabilities.maxOutputs();
    }

    @Override
    public boolean inlinesCalls() {
        return true;
    }

    @Override
    public DeviceBuffer allocate(Buffer buffer) {
        return thread.get(() -> GlBuffer.allocate(thread, capabilities, comparison, buffer));
    }

    @Override
    public ShaderDrawing load(Shader shader) {
        return load(CompiledShader.of(shader).optimized(), shader.text());
    }

    /** Loads the text that was emitted for a program. */
    public ShaderDrawing load(Program program, String glsl) {
        int inputs = program.uniforms(Global.Kind.INPUT).size();
        require(inputs <= capabilities.maxSamplers(), "takes at most " + capabilities.maxSamplers() + " inputs");
        ShaderText text = new ShaderText(glsl);
        return load(new GlDrawing.DrawnShader(
                text, program.outputs().size(), new Work.Estimator().of(program).cost(), true));
    }

    /**
     * Loads any fragment or compute shader as it is, {@code #version} line included, so that the driver can serve as an
     * oracle. It is fed as a node would be: the first {@code in vec2} is the coordinate, other {@code in}s are the data
     * of a flat surface, and {@code resolution} and {@code time} are set under any of their names. A compute shader
     * runs once a pixel and writes to the image units from 0 up.
     *
     * @throws DrawException with the driver's log if it refuses the text
     */
    public ShaderDrawing load(String glsl, int outputs) {
        return load(new GlDrawing.DrawnShader(new ShaderText(glsl), outputs, 0, false));
    }

    private ShaderDrawing load(GlDrawing.DrawnShader source) {
        require(source.outputs() <= maxOutputs(), "draws at most " + maxOutputs() + " outputs at once");
        require(capabilities.compute() || !source.text().isCompute(), "has no compute shaders, which need OpenGL 4.3");
        return thread.get(() -> new GlDrawing(thread, capabilities, images, source));
    }

    private void require(boolean condition, String limit) {
        if (!condition) {
            throw new DrawException(DrawException.Reason.DEVICE_LIMIT, "the driver, " + name() + ", " + limit);
        }
    }

    @Override
    public void close() {
        thread.release(context::close);
        thread.stop();
    }
}
