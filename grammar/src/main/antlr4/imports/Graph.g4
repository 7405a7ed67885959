// The statements of a .tgraph file.
grammar Graph;

graphStatement
    : 'use' STRING ('as' IDENTIFIER)? ';'                                       # useStatement
    | 'param' type IDENTIFIER dimension* ('=' initializer)? ';'                 # paramStatement
    | 'const' type IDENTIFIER dimension* '=' initializer ';'                    # constStatement
    | 'input' IDENTIFIER ('=' STRING)? ';'                                      # inputStatement
    | 'let' IDENTIFIER '=' assignment ';'                                       # letStatement
    | 'output' IDENTIFIER '=' assignment ';'                                    # outputStatement
    ;
