package dev.texloom.runtime.gl;

import dev.texloom.runtime.Picture;
import dev.texloom.runtime.device.DrawException;
import java.util.Collection;
import java.util.IdentityHashMap;
import org.lwjgl.opengl.GL43C;

/** The textures of a drawing's inputs, each uploaded once for as long as frames keep naming its picture. */
final class Images {
    static final Picture UNCONNECTED = Picture.wrap(1, 1, new float[] {0, 0, 0, 1});

    private final IdentityHashMap<Picture, Integer> textures = new IdentityHashMap<>();
    private final Capabilities capabilities;

    Images(Capabilities capabilities) {
        this.capabilities = capabilities;
    }

    /** Makes a texture of floats and binds it to the active unit. */
    static int allocate(Capabilities capabilities, int width, int height) {
        int texture = GL43C.glGenTextures();
        GL43C.glBindTexture(GL43C.GL_TEXTURE_2D, texture);
        GL43C.glTexParameteri(GL43C.GL_TEXTURE_2D, GL43C.GL_TEXTURE_MIN_FILTER, GL43C.GL_LINEAR);
        GL43C.glTexImage2D(
                GL43C.GL_TEXTURE_2D, 0, GL43C.GL_RGBA32F, width, height, 0, GL43C.GL_RGBA, GL43C.GL_FLOAT, 0L);
        if (GL43C.glGetError() != GL43C.GL_NO_ERROR) {
            GL43C.glDeleteTextures(texture);
            throw new DrawException(
                    DrawException.Reason.DEVICE_LIMIT,
                    "the driver, " + capabilities.name() + ", has no room for a picture of " + width + "x" + height);
        }
        return texture;
    }

    void bind(Picture picture) {
        GL43C.glBindTexture(GL43C.GL_TEXTURE_2D, textures.computeIfAbsent(picture, this::upload));
    }

    private int upload(Picture picture) {
        int texture = allocate(capabilities, picture.width(), picture.height());
        for (int y = 0; y < picture.height(); y++) {
            GL43C.glTexSubImage2D(
                    GL43C.GL_TEXTURE_2D, 0, 0, y, picture.width(), 1, GL43C.GL_RGBA, GL43C.GL_FLOAT, picture.row(y));
        }
        return texture;
    }

    void keepOnly(Collection<Picture> pictures) {
        textures.forEach((picture, texture) -> {
            if (!pictures.contains(picture)) {
                GL43C.glDeleteTextures(texture);
            }
        });
        textures.keySet().retainAll(pictures);
    }
}
