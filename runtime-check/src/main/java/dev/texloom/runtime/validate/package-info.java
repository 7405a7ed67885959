/** A second opinion on emitted GLSL from the reference compiler, which is stricter than drivers and needs no GPU. */
package dev.texloom.runtime.validate;
