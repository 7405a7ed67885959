/**
 * Runs the stages in order behind {@code dev.texloom.api}, and implements its interfaces. Our other modules come here
 * for what the API does not show: {@link dev.texloom.compiler.driver.LoadedGraph} has the graph's model, {@link
 * dev.texloom.compiler.driver.CompiledShader} the IR, and {@link dev.texloom.compiler.driver.Target} adds a language.
 *
 * <p>To see the stages at work, follow {@code octaves: 5} in {@code let grime = fbm(octaves: 5);}.
 *
 * <ol>
 *   <li>{@code grammar.parse} makes it a named argument with a span.
 *   <li>{@code compiler.load} reads {@code fbm.glsl}, once however often it is called, and {@code compiler.check} finds
 *       {@code uniform int octaves} among its ports. The argument is checked against that type, and becomes an edge in
 *       the model of {@code compiler.graph}.
 *   <li>{@code compiler.lower} turns the node into a template: a function of the coordinate and the parameters.
 *       Variables become SSA values, and {@code break}, {@code continue}, {@code return} and {@code discard} become
 *       nesting or flags.
 *   <li>{@code compiler.link} copies the template for the instance, with {@code grime_octaves} a constant. This program
 *       is {@code -O0}.
 *   <li>The optimizer folds the constant into the loop's bound, which lets it count, unroll or rotate the loop.
 *   <li>{@code compiler.emit} gives values variables again, and prints them under the comment {@code // grime}.
 * </ol>
 *
 * <p>Had the argument been a {@code param}, step 4 would have passed a global, and step 6 declared a uniform.
 */
package dev.texloom.compiler.driver;
