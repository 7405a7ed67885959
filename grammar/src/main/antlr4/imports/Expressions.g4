// Expressions, as in chapter 5 of the GLSL 4.30 specification, and the two forms that graphs add.
//
// Chains are flat, so a long sum costs the parser no stack. ExpressionBuilder applies precedence.
grammar Expressions;

expression : assignment (',' assignment)* ;

assignment
    : operand (infixOperator operand)*
      ( '?' expression ':' assignment
      | assign=('=' | '+=' | '-=' | '*=' | '/=' | '%=' | '<<=' | '>>=' | '&=' | '^=' | '|=') assignment
      )?
    ;

infixOperator
    : '*' | '/' | '%' | '+' | '-' | '<<' | '>>' | '<' | '>' | '<=' | '>=' | '==' | '!='
    | '&' | '^' | '|' | '&&' | '^^' | '||'
    ;

operand : prefix* (atom=(IDENTIFIER | NUMBER | HEX_COLOR | 'true' | 'false') | '(' expression ')') suffix* ;

prefix : '+' | '-' | '!' | '~' | '++' | '--' ;

// A constructor such as `float[3](...)` is a name with two suffixes.
suffix : dimension | arguments | '.' IDENTIFIER | '++' | '--' ;

dimension : '[' expression? ']' ;

arguments : '(' (argument (',' argument?)*)? ')' ;

argument : (ARGUMENT_NAME ':')? assignment ;

initializer : assignment | '{' initializer (',' initializer?)* '}' ;
