/** The targets that are an engine's lit material, whose slots take the outputs of the same names. */
package dev.texloom.engines.material;
