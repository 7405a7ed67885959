/** The command line. */
module dev.texloom.cli {
    requires static org.jspecify;
}
