// A line of the IR's text form. Which operands an instruction takes is in the IR's own table of operations.
grammar Ir;

import Common;

line : statement? EOF ;

statement
    : 'ir' NUMBER                                                       # version
    | 'source' STRING                                                   # source
    | 'machine' STRING                                                  # machine
    | 'limit' NUMBER NAME                                               # limit
    | kind=('region' | 'state' | 'object' | 'text') GLOBAL '[' size=NUMBER ']'
      ('=' (STRING | open='{' words?))?                                  # region
    | 'function' GLOBAL parameters (result='returns' type?)? '{'        # function
    | NAME parameters? ':'                                              # label
    | (LOCAL '=')? NAME ('.' type)? (operand (',' operand)*)?
      ('!' position=NUMBER)?                                            # instruction
    | words                                                             # moreWords
    ;

// The initial words of a region, which may take several lines. A `}` alone also ends a function.
words : NUMBER+ close='}'? | close='}' ;

parameters : '(' (parameter (',' parameter)*)? ')' ;

parameter : LOCAL (':' type)? ;

// Not a keyword, so that a block may still be named `i64`.
type : NAME ;

operand : value | GLOBAL | (NUMBER ':')? NAME ('(' value (',' value)* ')')? ;

value : LOCAL | NUMBER | '&' GLOBAL ('[' offset=NUMBER ']')? ;

NUMBER : '-'? (DIGITS | '0x' [0-9a-fA-F]+) ;
NAME : [a-zA-Z_] [a-zA-Z0-9_]* ;
LOCAL : '%' [a-zA-Z0-9_]+ ;
GLOBAL : '@' ([a-zA-Z0-9_?!.\-] | OTHER_LETTER)+ ;
STRING : '"' ('\\' ~'\n' | ~["\\\n])* '"' ;
COMMENT : ';' ~'\n'* -> skip ;
BLANK : SPACE+ -> skip ;
NEWLINE : '\n' ;
STRAY : . ;
