/**
 * The differential fuzzer. A {@link dev.texloom.fuzzer.Grammar} of GLSL whose every sentence is well-defined gives
 * the nodes, a {@link dev.texloom.fuzzer.GraphWriter} wires them into a case, a
 * {@link dev.texloom.fuzzer.DifferentialOracle} draws that in several ways, and the
 * {@link dev.texloom.fuzzer.Shrinker} cuts down a case whose pictures differ.
 *
 * <h2>A case</h2>
 *
 * <p>A case is a graph of up to five steps with its own nodes and subgraphs, and a picture size. One side of the
 * picture is 33 to 39 pixels, so it crosses a workgroup's edge, and it is never square. A case's number decides all of
 * it. The grammar is in the resources {@code values.txt}, {@code statements.txt} and {@code samples.txt}, and a new
 * construct is a new line there. Cases have:
 *
 * <ul>
 *   <li>control flow: {@code if}, {@code switch} with fall-through, counted and uncounted loops of each kind,
 *       {@code break}, {@code continue}, {@code return} and {@code discard};
 *   <li>data: vectors, swizzles, matrices, arrays and structs, with varying indexes, and swaps and copies that outlive
 *       their source;
 *   <li>side effects: globals, {@code out} and {@code inout} parameters, and {@code ++} and assignments under
 *       {@code &&}, {@code ||}, {@code ?:} and the comma;
 *   <li>samples: stencils in many spellings, in loops of up to 64 taps and in chains; conditional samples; fractional,
 *       constant and uniform offsets; {@code texelFetch}; wrapped and clamped edges; warps; a bound picture;
 *       derivatives;
 *   <li>graphs: {@code param}s, parameters that images drive, expressions, several outputs, one node used twice,
 *       subgraphs.
 * </ul>
 *
 * <p>No case has rasters, NaN, infinity, preprocessor directives, matrix variables larger than {@code mat2}, or what
 * GLSL leaves undefined. Integers wrap, and a float that decides a branch or is rounded is a small multiple of 1/16, on
 * which arithmetic is exact in any order. Most outputs are made of those alone, and must be equal to the last bit. The
 * others may differ by 0.0005, except at {@code -O1} on the CPU, where they too must be equal.
 *
 * <h2>What is held against {@code -O0} on the CPU</h2>
 *
 * <ul>
 *   <li>In the CPU mode: {@code -O1}, {@code -O2}, and the compute program if it has tiles. Those cases and a fifth
 *       of the others also get random schedules and two plans. A fifth of all are lowered for an engine's target.
 *   <li>In the driver mode: all of that for every case, and on the driver the nodes' own text, {@code -O0},
 *       {@code -O1}, {@code -O2} and the compute shader. The nodes' own text is joined into one shader by renaming and
 *       macros, without the compiler. Only this mode sees the front end's and the emitter's faults.
 * </ul>
 *
 * <p>In both modes the IR is validated after every pass, and every fourth case is scheduled for a workgroup of 128 with
 * 4 KiB. A case that would take long to draw or to compile is passed over and not counted.
 *
 * <h2>A failure</h2>
 *
 * <p>A case that fails is shrunk: its parts are dropped, simplified or replaced by their own parts for as long as it
 * fails in the same way. The test prints what is left and writes it to {@code fuzzer/target/fuzz/NUMBER/}, where
 * {@code texloom compare main.tgraph} can take it further. {@code PlantedFaultTest} checks this on passes that were
 * given a mistake.
 *
 * <p>Faults of Mesa 22.3 can stop a run too:
 *
 * <ul>
 *   <li>It miscompiles a {@code continue} out of two nested switches, so such a case fails "in the source on the
 *       driver".
 *   <li>It has miscompiled a small array that a branch writes at a varying index and a loop then updates; the cause is
 *       unknown. To tell such a fault from ours, draw the emitted shader as a node, at {@code -O0}, on both devices.
 *   <li>It has crashed in LLVM during a run that drew on several threads.
 * </ul>
 */
package dev.texloom.fuzzer;
