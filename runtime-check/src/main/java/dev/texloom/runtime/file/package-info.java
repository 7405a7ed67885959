/** Writing files so that they are replaced whole or not at all. It loads no native library. */
package dev.texloom.runtime.file;
