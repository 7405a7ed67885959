package dev.texloom.compiler.driver;

import dev.texloom.grammar.diagnostic.Code;

/** What can be wrong with a request rather than with a file. */
enum DriverCode implements Code {
    BAD_OPTION
}
