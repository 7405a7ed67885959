/** What a file's name means, waiting for files to change, and replacing one whole or not at all. */
package dev.texloom.compiler.file;
