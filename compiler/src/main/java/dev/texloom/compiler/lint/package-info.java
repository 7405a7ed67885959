/**
 * Finds what compiles but is probably not meant. Files enter; the compiler's diagnostics and the rules' warnings leave.
 *
 * <p>A rule is one class, listed in {@code Linter}, with a constant of {@link dev.texloom.compiler.lint.LintCode} and
 * that code's page of reasons and examples. A false alarm costs more than a miss: where a rule cannot tell, it is silent.
 */
package dev.texloom.compiler.lint;
