/**
 * The differential fuzzer. A {@link dev.texloom.runtime.fuzz.Grammar} of GLSL whose every sentence is well-defined gives
 * the nodes, a {@link dev.texloom.runtime.fuzz.GraphWriter} wires them into a case, a
 * {@link dev.texloom.runtime.fuzz.Trial} draws that in every way there is, and the
 * {@link dev.texloom.runtime.fuzz.Shrinker} cuts down a case whose pictures differ.
 */
package dev.texloom.runtime.fuzz;
