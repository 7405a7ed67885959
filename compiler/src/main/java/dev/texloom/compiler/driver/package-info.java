/**
 * Runs the stages in order behind {@code dev.texloom.api}, and implements its interfaces. Our other modules come here
 * for what the API does not show: {@link dev.texloom.compiler.driver.LoadedGraph} has the graph's model, {@link
 * dev.texloom.compiler.driver.CompiledShader} the IR, and {@link dev.texloom.compiler.driver.Target} adds a language.
 */
package dev.texloom.compiler.driver;
