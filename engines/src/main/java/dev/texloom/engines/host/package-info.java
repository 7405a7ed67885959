/** What a shader and its host agree on: the pieces, names and places of its parameters, inputs and surface data. */
package dev.texloom.engines.host;
