/**
 * The work behind {@link dev.texloom.runtime.Renderer}: a graph is compiled and loaded as a scene, drawn in strips, and
 * the strips go to files, to memory or into a comparison.
 */
package dev.texloom.runtime.job;
