/**
 * The compiler as a library. Start at {@link dev.texloom.api.Texloom}.
 *
 * <p>Everything here is immutable and may be shared between threads, {@link dev.texloom.api.GraphBuilder} excepted.
 * Nothing prints, exits or writes a file, and bad input throws nothing: it comes back as the diagnostics of an
 * {@link dev.texloom.api.Outcome}. No argument and no result is ever null. The interfaces are for the compiler to
 * implement, and may gain methods.
 */
package dev.texloom.api;
