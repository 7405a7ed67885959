/**
 * Material Maker's projects and nodes.
 *
 * <p>{@code ProjectReader} makes a tree of {@code Generator}s, as Material Maker calls its nodes, and {@code Dataflow}
 * finds what feeds each. {@code ShaderTranslator} expands a shader model's templates into a node, and {@code GraphTranslator}
 * writes the calls. What a sample at a {@code vec2} cannot express is written into its reader: see {@code InlinedSources}.
 *
 * <p>Material Maker's y points down. Each node turns its coordinate over on the way in and at each sample, so the
 * authors' code is unchanged and every picture between nodes is upright.
 *
 * <p>Cards are taller here, so their rows stand 1.5 times as far apart. Two nodes of version 1.7 do not compile:
 * {@code brush_triplanar} reads the mesh that is being painted, and {@code bricks_nontileable} calls functions that the
 * node which it includes does not define.
 */
package dev.texloom.importers.materialmaker;
