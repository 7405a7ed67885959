/** The targets for WebGPU. */
package dev.texloom.engines.wgsl;
