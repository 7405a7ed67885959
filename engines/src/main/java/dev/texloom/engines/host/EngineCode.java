package dev.texloom.engines.host;

import dev.texloom.grammar.diagnostic.Code;

/** What can be wrong with a graph for one target. */
public enum EngineCode implements Code {
    TARGET_LIMIT,
    RESERVED_BY_TARGET
}
