/** The lint rules that look at pictures: a file is drawn at its defaults and at the ends of its ranges. */
package dev.texloom.runtime.lint;
