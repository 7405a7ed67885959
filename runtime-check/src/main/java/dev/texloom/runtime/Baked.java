package dev.texloom.runtime;

import dev.texloom.api.Input;
import dev.texloom.api.Shader;
import java.util.List;

/**
 * One shader, and the textures that hold what no parameter, input or time can change.
 *
 * <p>Eight bits go into a PNG file and more into an EXR, since Godot and browsers cut a 16-bit PNG to 8.
 *
 * @param shader has the graph's parameters and inputs, and after them an input for each texture
 * @param live what the shader still computes, by instance, the costliest first
 * @param unbounded the parameters that keep a texture at 32 bits because they have no {@code @range}
 */
public record Baked(Shader shader, List<BakedTexture> textures, List<LiveInstance> live, List<String> unbounded) {
    /**
     * A texture for one of the shader's inputs, which names its file and says how to sample it.
     *
     * @param format the smallest that holds it: {@code r}, {@code rg} or {@code rgba}, then {@code 8}, {@code 16f} or
     *     {@code 32f}
     * @param bytes its size in that format, without mipmaps
     * @param mipmaps whether a host should give it any
     * @param picture already rounded to that format
     * @param channels what each of the channels in use holds, as in {@code wall.height}
     */
    public record BakedTexture(
            Input input, String format, long bytes, boolean mipmaps, Picture picture, List<String> channels) {
        public BakedTexture {
            channels = List.copyOf(channels);
        }
    }

    /**
     * An instance, or the part of one, that runs in every frame.
     *
     * @param share of the shader's estimated arithmetic, from 0 to 1
     * @param reason why it was not baked, as in "depends on `wear`"
     */
    public record LiveInstance(String name, double share, String reason) {}

    public Baked {
        textures = List.copyOf(textures);
        live = List.copyOf(live);
        unbounded = List.copyOf(unbounded);
    }
}
