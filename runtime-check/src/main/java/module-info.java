/** Validates shaders, draws them and compares the pictures. */
module dev.texloom.runtime {
    requires static org.jspecify;
}
