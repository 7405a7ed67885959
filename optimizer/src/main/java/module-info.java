/** The intermediate representation, its evaluator and the passes over it. */
module dev.texloom.optimizer {
    requires static org.jspecify;
}
