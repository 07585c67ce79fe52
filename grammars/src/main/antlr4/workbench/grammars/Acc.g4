// A line of the accumulator machine's text form.
grammar Acc;

import Common;

// A label may be spelt like an instruction. So AccLineReader gives a word a keyword's type only where a statement
// starts, and there in any letter case. Anywhere else it is a NAME or a DIRECTIVE.
line : label* (instruction | directive)? EOF ;

label : NAME ':' ;

instruction
    : 'ld'   (immediate | absolute | stack)               // acr = the value
    | 'add'  (immediate | absolute | stack)               // acr = acr + the value
    | 'sub'  (immediate | absolute | stack)
    | 'mul'  (immediate | absolute | stack)
    | 'div'  (immediate | absolute | stack)
    | 'mod'  (immediate | absolute | stack)
    | 'cmp'  (immediate | absolute | stack)               // set the flags from acr - the value
    | 'st'   (absolute | stack)                           // the word = acr
    | 'inc'  (absolute | stack)
    | 'dec'  (absolute | stack)
    | 'inv'                                               // acr = -acr
    | 'push'
    | 'pop'
    | 'popn'                                              // drop the top of the stack
    | 'call' (absolute | reference)
    | 'ret'
    | 'jmp'  (absolute | relative | reference)
    | 'jme'  (relative | reference)                       // jump if the last cmp found them equal
    | 'jmg'  (relative | reference)
    | 'jmge' (relative | reference)
    | 'noop' (immediate | absolute | stack | relative)?   // the operand is ignored
    | 'halt'
    ;

directive
    : '.word'    item (',' item)*    # words
    | '.string'  item (',' item)*    # string     // the same, and then a 0
    | '.zero'    number              # zero       // so many words of 0
    | '.reserve' number              # reserve    // the same, but left out of the file if nothing follows them
    ;

immediate : '#' value ;

absolute : '*' value ;

stack : stars=('*' | '**') SPR number? ;

relative : '*' IPR value? ;

item : value | STRING ;

value : number | CHARACTER | reference ;

reference : NAME (sign=('+' | '-') NUMBER)? ;

number : sign=('+' | '-')? NUMBER ;

// A line that is no `line` is parsed again by this rule, with no keywords, to find what to say about it.
wrongLine : label* (NAME anyOperand? | DIRECTIVE (item (',' item)*)?)? EOF ;

anyOperand : immediate | absolute | stack | relative | value ;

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
