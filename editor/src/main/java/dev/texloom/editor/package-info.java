/**
 * The editor's server. It compiles and the page draws: {@code language} analyses text, {@code diagram} makes cards of a
 * graph, {@code edit} turns gestures into text, {@code workspace} holds the open documents, and {@code http} hands all
 * that to the page, whose own sources are the resources under {@code page}. {@code lsp} serves other editors.
 *
 * <p>The page draws every picture by a plan of passes and keeps their buffers, so a change draws only the passes that
 * it reaches. Once a {@code param} or the time moves, it turns to a baked plan. While changes keep coming it draws
 * small, and it abandons the compiles and drawings that they have overtaken.
 */
package dev.texloom.editor;
