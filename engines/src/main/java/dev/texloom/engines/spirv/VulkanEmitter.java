package dev.texloom.engines.spirv;

import dev.texloom.compiler.driver.Bindings;
import dev.texloom.compiler.driver.Target;
import dev.texloom.compiler.emit.GlslSyntax;
import dev.texloom.compiler.emit.Lines;
import dev.texloom.compiler.json.Json;
import dev.texloom.compiler.name.GlslWords;
import dev.texloom.compiler.name.Names;
import dev.texloom.engines.host.BlockLayout;
import dev.texloom.engines.host.HostInterface;
import dev.texloom.engines.host.ReservedWords;
import dev.texloom.engines.host.Sections;
import dev.texloom.engines.lower.Profile;
import dev.texloom.optimizer.ir.Global;
import dev.texloom.optimizer.ir.Program;
import dev.texloom.optimizer.type.Scalar;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** A fragment shader in Vulkan's GLSL, with all its numbers in one block, and what that compiles and crosses to. */
public final class VulkanEmitter {
    private static final Set<String> OWN = Set.of("Parameters", "parameters");

    /** How a language tells where the buffer and the textures are. The buffer has binding 0, and inputs follow it. */
    private interface BindingStyle {
        Json at(int binding);
    }

    /** SPIRV-Cross turns this attribute into HLSL's {@code [loop]}, which keeps FXC from unrolling. */
    private static final class RolledLoops extends GlslSyntax {
        static final String EXTENSION = "#extension GL_EXT_control_flow_attributes : require";

        RolledLoops(Predicate<String> reserved) {
            super(reserved);
        }

        @Override
        public Optional<String> loopAttribute() {
            return Optional.of("[[dont_unroll]]");
        }

        /** FXC compiles the body of a {@code do} twice. */
        @Override
        public boolean hasDoWhile() {
            return false;
        }
    }

    private final Profile profile;
    private final Predicate<String> reserved;
    private final GlslSyntax syntax;
    private final BindingStyle slots;
    private final Lines declarations = new Lines();
    private final Map<Global, Json> places = new HashMap<>();

    /** SPIRV-Cross keeps our names, so they must be free in the last language too. */
    private VulkanEmitter(Profile profile, Predicate<String> words, BindingStyle slots) {
        this.profile = profile;
        this.reserved = words.or(OWN::contains);
        this.syntax = profile == Profile.DIRECT3D ? new RolledLoops(reserved) : new GlslSyntax(reserved);
        this.slots = slots;
    }

    public static Target.Emitted spirv(Target.Request request) {
        Target.Emitted glsl = new VulkanEmitter(
                        Profile.VULKAN,
                        GlslWords::isReserved,
                        binding -> Json.object().put("set", 0).put("binding", binding))
                .glsl(request, "main");
        return new Target.Emitted(glsl.text(), Optional.of(Glslang.compile(glsl.text())), glsl.bindings());
    }

    public static Target.Emitted hlsl(Target.Request request) {
        BindingStyle registers = binding -> binding == 0
                ? Json.object().put("register", "b0")
                : Json.object().put("register", "t" + binding).put("samplerRegister", "s" + binding);
        Target.Emitted glsl =
                new VulkanEmitter(Profile.DIRECT3D, ReservedWords.hlsl(), registers).glsl(request, "main");
        return new Target.Emitted(Cross.toHlsl(Glslang.compile(glsl.text())), Optional.empty(), glsl.bindings());
    }

    public static Target.Emitted msl(Target.Request request) {
        BindingStyle indices = binding -> binding == 0
                ? Json.object().put("buffer", 0)
                : Json.object().put("texture", binding).put("sampler", binding);
        Target.Emitted glsl = new VulkanEmitter(Profile.VULKAN, ReservedWords.msl(), indices).glsl(request, "main0");
        return new Target.Emitted(Cross.toMsl(Glslang.compile(glsl.text())), Optional.empty(), glsl.bindings());
    }

    private Target.Emitted glsl(Target.Request request, String entryPoint) {
        HostInterface host = new HostInterface(request, HostInterface::isPlain);
        Program program = profile.lower(host.split(request.program()));
        syntax.names().claimForEntry("uv");
        varyings(host.surface());
        block(BlockLayout.std140(host.parameters()));
        int binding = 1;
        for (Global input : host.inputs()) {
            places.put(input, slots.at(binding));
            declarations.add("layout(set = 0, binding = " + binding++ + ") uniform " + declare(input));
        }
        List<String> outputs = program.outputs().stream().map(syntax::symbol).toList();
        for (int i = 0; i < outputs.size(); i++) {
            declarations.add("layout(location = " + i + ") out vec4 " + outputs.get(i) + ";");
        }
        syntax.declareTypesAndTables(program);
        Lines code = syntax.fragmentMain(program, outputs);
        Lines head = Sections.of("#version 450");
        if (syntax instanceof RolledLoops) {
            head.add(RolledLoops.EXTENSION);
        }
        return new Target.Emitted(
                Sections.join(head, syntax.structs(), declarations, syntax.tables(), code),
                host.bindings(places, Bindings.numbered(program, "location"), Map.of("fragment", entryPoint)));
    }

    private void varyings(List<Global> surface) {
        declarations.add("layout(location = 0) in vec2 uv;");
        int location = 1;
        for (Global global : surface) {
            places.put(global, Json.object().put("location", location));
            String flat = global.basic().scalar() == Scalar.FLOAT ? "" : "flat ";
            declarations.add("layout(location = " + location++ + ") " + flat + "in " + declare(global));
        }
    }

    private void block(BlockLayout layout) {
        Names members = new Names(reserved);
        declarations.open("layout(set = 0, binding = 0, std140) uniform Parameters");
        for (Global member : layout.members()) {
            String name = members.fresh(member.name());
            // In HLSL the members are globals, under this name.
            syntax.names().claim("parameters_" + name);
            syntax.define(member, "parameters." + name);
            declarations.add(syntax.declaration(member.type(), name) + ";");
            places.put(member, layout.describe(member, slots.at(0)));
        }
        declarations.close(" parameters;");
    }

    private String declare(Global global) {
        syntax.define(global, syntax.symbol(global.interfaceName()));
        return syntax.declaration(global.type(), syntax.nameOf(global)) + ";";
    }
}
