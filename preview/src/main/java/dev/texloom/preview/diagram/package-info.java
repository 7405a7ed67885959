/** The picture of a graph: a checked graph enters, and cards and wires leave, with their places and their costs. */
package dev.texloom.preview.diagram;
