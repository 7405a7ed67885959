package dev.texloom.engines;

import dev.texloom.compiler.driver.Target;
import dev.texloom.engines.glsl.EsEmitter;
import dev.texloom.engines.glsl.FunctionEmitter;
import dev.texloom.engines.glsl.ShadertoyEmitter;
import dev.texloom.engines.hlsl.UnityEmitter;
import dev.texloom.engines.hlsl.UnrealEmitter;
import dev.texloom.engines.lower.SamplerEmulation;
import dev.texloom.engines.lwjgl.JavaEmitter;
import dev.texloom.engines.material.GodotEmitter;
import dev.texloom.engines.material.ThreeEmitter;
import dev.texloom.engines.spirv.VulkanEmitter;
import dev.texloom.engines.wgsl.WgslEmitter;
import dev.texloom.grammar.diagnostic.Diagnostics;
import dev.texloom.optimizer.Settings;
import dev.texloom.optimizer.Settings.LoopForm;
import dev.texloom.optimizer.ir.Program;
import java.util.List;
import java.util.Optional;

/** The table of targets. Listing them loads no native library. */
public final class Engines implements Target.Provider {
    /** What WebGPU grants to a device that asks for no more. */
    private static final int WEBGPU_INVOCATIONS = 256;

    private static final int WEBGPU_SHARED_BYTES = 16 * 1024;

    /** What a pass may write for each pixel: WebGPU's default limit, and four targets of floats elsewhere. */
    private static final int WEBGPU_PASS_BYTES = 32;

    private static final int PASS_BYTES = 64;

    private record Engine(String name, String extension, Emitter emitter) implements Target {
        /** Rotated loops help only llvmpipe, and {@code java} has the text of {@code glsl}. */
        @Override
        public Settings settings(int level) {
            return switch (name) {
                case "java" -> Settings.fragment(level);
                case "hlsl", "unity", "unreal" -> Settings.fragment(level).withLoops(LoopForm.FLAT);
                case "wgsl-compute" ->
                    new Settings(level, WEBGPU_INVOCATIONS, WEBGPU_SHARED_BYTES).withLoops(LoopForm.PLAIN);
                default -> Settings.fragment(level).withLoops(LoopForm.PLAIN);
            };
        }

        @Override
        public int passBytes() {
            return switch (name) {
                case "wgsl" -> WEBGPU_PASS_BYTES;
                case "glsl-es", "spirv", "hlsl", "msl" -> PASS_BYTES;
                default -> 0;
            };
        }

        @Override
        public int samplers() {
            return name.equals("shadertoy") ? ShadertoyEmitter.CHANNELS : Target.super.samplers();
        }

        @Override
        public Optional<Emitted> emit(Request request, Diagnostics diagnostics) {
            Program program = SamplerEmulation.emulate(
                    request.program(), request.linked().ports().inputs());
            Emitted emitted = emitter.emit(
                    new Request(request.name(), program, request.linked(), request.options()), diagnostics);
            return diagnostics.hasErrors() ? Optional.empty() : Optional.of(emitted);
        }
    }

    /** What it returns is thrown away if it has reported an error. */
    private interface Emitter {
        Target.Emitted emit(Target.Request request, Diagnostics diagnostics);
    }

    @Override
    public List<Target> targets() {
        return List.of(
                new Engine("glsl-es", "frag", EsEmitter::emit),
                new Engine("function", "glsl", (request, sink) -> FunctionEmitter.emit(request)),
                new Engine("shadertoy", "glsl", ShadertoyEmitter::emit),
                new Engine("three", "js", (request, sink) -> ThreeEmitter.emit(request)),
                new Engine("wgsl", "wgsl", (request, sink) -> WgslEmitter.fragment(request)),
                new Engine("wgsl-compute", "wgsl", (request, sink) -> WgslEmitter.compute(request)),
                new Engine("spirv", "spv", (request, sink) -> VulkanEmitter.spirv(request)),
                new Engine("hlsl", "hlsl", (request, sink) -> VulkanEmitter.hlsl(request)),
                new Engine("msl", "metal", (request, sink) -> VulkanEmitter.msl(request)),
                new Engine("unity", "hlsl", UnityEmitter::emit),
                new Engine("unreal", "hlsl", UnrealEmitter::emit),
                new Engine("godot", "gdshader", GodotEmitter::godot4),
                new Engine("godot3", "shader", GodotEmitter::godot3),
                new Engine("java", "java", JavaEmitter::emit));
    }
}
