/**
 * The compiler as a library. Start at {@link dev.texloom.api.Texloom}.
 *
 * <p>Everything here is immutable and may be shared between threads, {@link dev.texloom.api.GraphBuilder} excepted.
 * Nothing prints, exits or writes a file, and bad input throws nothing: it comes back as the diagnostics of an
 * {@link dev.texloom.api.Outcome}. No argument and no result is ever null. The interfaces are for the compiler to
 * implement, and may gain methods.
 *
 * <p>No state outlasts a call, so each call sees the files as they are then. The compiler works on threads of its own,
 * with stacks large enough for any input within the limits, and the calling thread waits for them. An interrupt does
 * not stop a compile; it stays set.
 */
package dev.texloom.api;
