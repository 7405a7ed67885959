// Both languages are one parser, since they share their expressions and a parser is dear to load.
//
// One token decides every choice but the dangling `else`, which goes to the nearest `if`. So prediction costs next to
// nothing when cold, and an error is found at the first token that cannot go on.
//
// Tokens come from the preprocessor. Which words are keywords depends on the language and on their neighbours: see
// GlslTerminals and GraphTerminals, which also tell the first three kinds of name apart.
grammar Texloom;

import Glsl, Graph, Expressions;

tokens { IDENTIFIER, TYPE_NAME, ARGUMENT_NAME, NUMBER, STRING, HEX_COLOR, INVALID }

node : (declaration | ';')* EOF ;

graph : (graphStatement | ';')* EOF ;

loneExpression : initializer EOF ;
