/** Which identifiers a graph or a shader may have, and how to make distinct, legal ones from the authors' own. */
package dev.texloom.compiler.name;
