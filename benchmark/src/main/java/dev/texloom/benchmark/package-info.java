/** Draws each graph in five ways, in turns, on one driver, and tabulates what each costs. It is not shipped. */
package dev.texloom.benchmark;
