/** The target for Unity's Shader Graph. */
package dev.texloom.engines.unity;
