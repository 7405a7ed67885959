package dev.texloom.runtime.cpu;

import dev.texloom.api.Shader;
import dev.texloom.compiler.driver.CompiledShader;
import dev.texloom.optimizer.ir.Program;
import dev.texloom.runtime.device.Device;
import dev.texloom.runtime.device.Drawing;

/** Draws with the optimizer's interpreter. Its pictures have the same bits on every machine. */
public final class CpuDevice implements Device {
    @Override
    public String name() {
        return "the CPU";
    }

    @Override
    public int maxOutputs() {
        return Integer.MAX_VALUE;
    }

    /** Neighbouring pixels then share their samples, and a tile costs nothing to pass round. */
    @Override
    public boolean prefersTiles() {
        return true;
    }

    @Override
    public Drawing load(Shader shader) {
        return load(CompiledShader.of(shader).optimized());
    }

    public Drawing load(Program program) {
        return new CpuDrawing(program);
    }

    @Override
    public void close() {}
}
