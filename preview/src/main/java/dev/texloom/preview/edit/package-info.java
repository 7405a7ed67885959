/**
 * The values that the page can change, and how a change is written. A checked graph and some numbers enter; splices of
 * its text leave, and can be applied to the text or to the file's bytes. What no splice covers stays as it was.
 */
package dev.texloom.preview.edit;
