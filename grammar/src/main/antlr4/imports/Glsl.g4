// Declarations and statements, as in chapters 4 and 6 of the GLSL 4.30 specification.
//
// The rules take somewhat more than the language does (a function inside a function, a `case` outside a `switch`), so
// that the builders can refuse such things by name.
grammar Glsl;

declaration
    : 'precision' qualifier TYPE_NAME ';'
    | qualifier+ (typed | named | ';')
    | typed
    ;

typed : type (IDENTIFIER (function | declaratorTail (',' declarator)* ';') | ';') ;

// An interface block, or variables that were declared earlier.
named : IDENTIFIER (members declarator? | (',' IDENTIFIER)*) ';' ;

function : '(' (parameter (',' parameter)*)? ')' (block | ';') ;

parameter : qualifier* type (IDENTIFIER dimension*)? ;

declarator : IDENTIFIER declaratorTail ;

declaratorTail : dimension* ('=' initializer)? ;

type : (TYPE_NAME | 'struct' IDENTIFIER? members) dimension* ;

members : '{' (declaration | ';')* '}' ;

qualifier
    : 'const' | 'in' | 'out' | 'inout' | 'uniform' | 'varying' | 'attribute' | 'buffer' | 'shared'
    | 'centroid' | 'sample' | 'patch' | 'flat' | 'smooth' | 'noperspective' | 'invariant' | 'precise'
    | 'lowp' | 'mediump' | 'highp' | 'coherent' | 'volatile' | 'restrict' | 'readonly' | 'writeonly'
    | 'layout' '(' layoutItem (',' layoutItem)* ')'
    | 'subroutine' ('(' IDENTIFIER (',' IDENTIFIER)* ')')?
    ;

layoutItem : IDENTIFIER ('=' assignment)? ;

block : '{' statement* '}' ;

statement
    : block                                                                     # blockStatement
    | simple                                                                    # simpleStatement
    | 'if' '(' expression ')' statement ('else' statement)?                     # ifStatement
    | 'switch' '(' expression ')' block                                         # switchStatement
    | ('case' expression | 'default') ':'                                       # caseLabel
    | 'for' '(' simple condition? ';' expression? ')' statement                 # forStatement
    | 'while' '(' condition ')' statement                                       # whileStatement
    | 'do' statement 'while' '(' expression ')' ';'                             # doStatement
    | ('break' | 'continue' | 'discard' | 'return' expression?) ';'             # jumpStatement
    ;

simple : declaration | expression? ';' ;

condition : expression | qualifier* type IDENTIFIER '=' initializer ;
