package dev.texloom.engines;

import static org.assertj.core.api.Assertions.assertThat;

import dev.texloom.runtime.Picture;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lwjgl.PointerBuffer;
import org.lwjgl.egl.EGL;
import org.lwjgl.egl.EGL10;
import org.lwjgl.egl.EGL12;
import org.lwjgl.egl.EGL14;
import org.lwjgl.egl.EGL15;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL43C;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;

/** A user's own OpenGL program, with a context on the caller's thread, so that a test can set uniforms as it likes. */
final class GlHost implements AutoCloseable {
    private static final int PLATFORM_SURFACELESS = 0x31DD;

    /** Sets what a linked, current program needs. */
    interface Setup {
        void apply(int program) throws ReflectiveOperationException;
    }

    private final long display;
    private final long context;

    GlHost() {
        Reference.start();
        display = JNI.callPPP(PLATFORM_SURFACELESS, 0L, 0L, EGL.getCapabilities().eglGetPlatformDisplay);
        EGL12.eglBindAPI(EGL14.EGL_OPENGL_API);
        PointerBuffer config = PointerBuffer.allocateDirect(1);
        int[] wanted = {
            EGL10.EGL_SURFACE_TYPE,
            EGL10.EGL_PBUFFER_BIT,
            EGL12.EGL_RENDERABLE_TYPE,
            EGL14.EGL_OPENGL_BIT,
            EGL10.EGL_NONE
        };
        EGL10.eglChooseConfig(display, wanted, config, new int[1]);
        int[] version = {EGL15.EGL_CONTEXT_MAJOR_VERSION, 4, EGL15.EGL_CONTEXT_MINOR_VERSION, 5, EGL10.EGL_NONE};
        context = EGL10.eglCreateContext(display, config.get(0), EGL10.EGL_NO_CONTEXT, version);
        assertThat(EGL10.eglMakeCurrent(display, EGL10.EGL_NO_SURFACE, EGL10.EGL_NO_SURFACE, context))
                .isTrue();
        GL.createCapabilities();
        GL43C.glBindVertexArray(GL43C.glGenVertexArrays());
    }

    /** Binds the picture of an input to a texture unit. */
    void bindImage(int input, int unit) {
        Picture image = Reference.IMAGES.get(input);
        GL43C.glActiveTexture(GL43C.GL_TEXTURE0 + unit);
        texture(image.width(), image.height(), Maps.floats(image));
    }

    void bindBuffer(ByteBuffer content, int binding) {
        GL43C.glBindBufferBase(GL43C.GL_UNIFORM_BUFFER, binding, GL43C.glGenBuffers());
        GL43C.glBufferData(GL43C.GL_UNIFORM_BUFFER, content, GL43C.GL_STATIC_DRAW);
    }

    /** The fragment shader may read {@code uv}, {@code v_position} and {@code v_normal}, by name or at locations 0 to 2. */
    List<Picture> draw(String fragment, int outputs, Setup setup) throws IOException, ReflectiveOperationException {
        int program = GL43C.glCreateProgram();
        String head = "#version 430\n#define AT(n) "
                + (fragment.contains("layout(location = 0) in ") ? "layout(location = n)\n" : "\n");
        attach(program, GL43C.GL_VERTEX_SHADER, head + Files.readString(Case.RESOURCES.resolve("hosts/flat.vert")));
        attach(program, GL43C.GL_FRAGMENT_SHADER, fragment);
        GL43C.glLinkProgram(program);
        assertThat(GL43C.glGetProgrami(program, GL43C.GL_LINK_STATUS))
                .as(GL43C.glGetProgramInfoLog(program))
                .isOne();
        GL43C.glBindFramebuffer(GL43C.GL_FRAMEBUFFER, GL43C.glGenFramebuffers());
        int[] attachments = IntStream.range(0, outputs)
                .map(i -> GL43C.GL_COLOR_ATTACHMENT0 + i)
                .toArray();
        for (int attachment : attachments) {
            GL43C.glFramebufferTexture(
                    GL43C.GL_FRAMEBUFFER, attachment, texture(Reference.WIDTH, Reference.HEIGHT, blank()), 0);
        }
        GL43C.glBindTexture(GL43C.GL_TEXTURE_2D, 0);
        GL43C.glDrawBuffers(attachments);
        GL43C.glViewport(0, 0, Reference.WIDTH, Reference.HEIGHT);
        GL43C.glUseProgram(program);
        setup.apply(program);
        GL43C.glDrawArrays(GL43C.GL_TRIANGLES, 0, 3);
        assertThat(GL43C.glGetError()).isZero();
        GL43C.glDeleteProgram(program);
        return Arrays.stream(attachments).mapToObj(GlHost::read).toList();
    }

    private static Picture read(int attachment) {
        float[] values = blank();
        GL43C.glReadBuffer(attachment);
        GL43C.glReadPixels(0, 0, Reference.WIDTH, Reference.HEIGHT, GL43C.GL_RGBA, GL43C.GL_FLOAT, values);
        return Picture.wrap(Reference.WIDTH, Reference.HEIGHT, values);
    }

    private static float[] blank() {
        return new float[Reference.WIDTH * Reference.HEIGHT * Picture.CHANNELS];
    }

    private static int texture(int width, int height, float[] values) {
        int texture = GL43C.glGenTextures();
        GL43C.glBindTexture(GL43C.GL_TEXTURE_2D, texture);
        GL43C.glTexParameteri(GL43C.GL_TEXTURE_2D, GL43C.GL_TEXTURE_MIN_FILTER, GL43C.GL_LINEAR);
        GL43C.glTexImage2D(
                GL43C.GL_TEXTURE_2D, 0, GL43C.GL_RGBA32F, width, height, 0, GL43C.GL_RGBA, GL43C.GL_FLOAT, values);
        return texture;
    }

    private static void attach(int program, int stage, String source) {
        int shader = GL43C.glCreateShader(stage);
        ByteBuffer text = MemoryUtil.memUTF8(source, false);
        try (MemoryStack stack = MemoryStack.stackPush()) {
            GL43C.glShaderSource(shader, stack.pointers(text), stack.ints(text.remaining()));
        } finally {
            MemoryUtil.memFree(text);
        }
        GL43C.glCompileShader(shader);
        assertThat(GL43C.glGetShaderi(shader, GL43C.GL_COMPILE_STATUS))
                .as(GL43C.glGetShaderInfoLog(shader))
                .isOne();
        GL43C.glAttachShader(program, shader);
    }

    @Override
    public void close() {
        EGL10.eglMakeCurrent(display, EGL10.EGL_NO_SURFACE, EGL10.EGL_NO_SURFACE, EGL10.EGL_NO_CONTEXT);
        EGL10.eglDestroyContext(display, context);
    }
}
