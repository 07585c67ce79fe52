// The Lisp's brackets and atoms. What a form means depends on the program's own definitions, which win over the added
// forms, so the shapes of `if`, `let` and the rest are checked after parsing.
grammar Lisp;

import Common;

topLevel : datum EOF ;

datum
    : OPEN datum* CLOSE      # group
    | INTEGER                # integer
    | STRING                 # string
    | NAME                   # name
    | OPERATOR               # operator
    | (WORD | OPEN_STRING)   # wrong
    ;

OPEN : '(' ;
CLOSE : ')' ;
INTEGER : '-'? DIGITS ;
NAME : [\p{L}_] [\p{L}0-9_?!\-]* ;
OPERATOR : [+\-*/=<>] | '>=' | '<=' ;
STRING : QUOTED ;
OPEN_STRING : '"' ('\\' . | ~["\\])* '\\'? EOF ;
COMMENT : [;#] ~'\n'* -> skip ;
BLANK : (SPACE | '\n')+ -> skip ;

// Anything else up to the next delimiter, so that `2x` or `a+b` is one mistake rather than several atoms.
WORD : ~[ \t\f\u000B\u00A0\u2000-\u200B\u202F\u3000\uFEFF\n()";#]+ ;
