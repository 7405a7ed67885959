package dev.texloom.api;

import java.util.List;

/**
 * A checked graph, or a node file that stands for one. It holds all that it needs and reads no file again, so every
 * shader compiled from it comes from the same text.
 */
public interface Graph extends Node {
    /** The names of its {@code let}s that are images and of its nested calls, each after those that it reads. */
    List<String> instances();

    /** Links, optimizes and emits. The diagnostics do not repeat those of loading. */
    Outcome<Shader> compile(Options options);

    /**
     * Compiles to render passes for one picture size. The target must be {@code glsl}, {@code glsl-es}, {@code wgsl},
     * {@code spirv}, {@code hlsl} or {@code msl}, and each side from 1 to 16,384 pixels.
     */
    Outcome<Plan> plan(Options options, int width, int height);

    /**
     * A plan whose first passes draw what no parameter, input or time reaches, and need drawing only once. Only its last
     * pass depends on anything, unless a raster does. Its buffers have 32 bits a channel.
     */
    Outcome<Plan> bakedPlan(Options options, int width, int height);
}
