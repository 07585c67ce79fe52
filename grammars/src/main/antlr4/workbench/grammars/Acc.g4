// A line of the accumulator machine's text form.
grammar Acc;

import Common;

line : label* statement? EOF ;

label : NAME ':' ;

statement
    : NAME operand?                            # instruction
    | DIRECTIVE (item (',' item)*)?            # directive
    ;

operand
    : '#' value                                # immediate
    | '*' value                                # absolute
    | stars=('*' | '**') SPR number?           # stack
    | '*' IPR value?                           # relative
    | value                                    # bare
    ;

item : value | STRING ;

value : number | CHARACTER | NAME (sign=('+' | '-') NUMBER)? ;

number : sign=('+' | '-')? NUMBER ;

SPR : 'sp' 'r'? ;
IPR : 'ip' 'r'? ;
NUMBER : DIGITS | '0' [xX] [0-9a-fA-F]+ ;
NAME : ([a-zA-Z_] | OTHER_LETTER) ([a-zA-Z0-9_.] | OTHER_LETTER)* ;
DIRECTIVE : '.' [a-zA-Z]+ ;
CHARACTER : '\'' ('\\' ~'\n' | ~['\\\n]) '\'' ;
STRING : '"' ('\\' ~'\n' | ~["\\\n])* '"' ;
COMMENT : ';' ~'\n'* -> skip ;
BLANK : SPACE+ -> skip ;
NEWLINE : '\n' ;
STRAY : . ;
