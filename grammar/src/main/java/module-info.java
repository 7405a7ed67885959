/** Source text, diagnostics, the preprocessor and the two parsers. */
module dev.texloom.grammar {
    requires static org.jspecify;
}
