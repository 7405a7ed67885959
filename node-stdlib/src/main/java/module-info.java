/** The library of nodes. */
module dev.texloom.stdlib {
    requires static org.jspecify;
}
