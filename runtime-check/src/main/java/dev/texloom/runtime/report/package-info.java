/** Turns whatever happens during a request into the diagnostics and the status of an outcome. */
package dev.texloom.runtime.report;
