/**
 * The GLSL preprocessor, with {@code #include}. A file enters; tokens leave, each with a span in the text that its
 * author wrote. {@code #line} changes what {@code __LINE__} gives and nothing else, so messages name true places.
 */
package dev.texloom.grammar.preprocess;
