/**
 * The type checker. A syntax tree enters; a typed tree with the node's interface leaves, or else errors.
 *
 * <p>Whatever has an error gets the invalid type, which every rule lets pass, so that checking goes on and one mistake
 * gives one message. Where drivers differ, or refuse something whose meaning is plain, the checker accepts it.
 */
package dev.texloom.compiler.check;
