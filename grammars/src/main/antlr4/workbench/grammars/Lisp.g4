// The Lisp. A program is a sequence of top-level forms, and each is parsed by one of the first three rules.
//
// Which of them it is depends on the whole program, so LispOutline looks over all the forms first. It also turns the
// keyword of an added form into a NAME if the program defines a function of that name, which then wins.
grammar Lisp;

import Common;

definition : '(' 'defun' functionName parameters expression ')' ;

// The course also writes a definition like this, if its name is not built in and has no other definition above it.
bareDefinition : '(' functionName parameters expression ')' ;

// The statements run from top to bottom. At a prompt, any expression may stand in place of one.
statement : '(' form ')' ;

expression
    : INTEGER         # integer
    | STRING          # string
    | name            # reference
    | '(' form ')'    # compound
    | WRONG           # wrong
    ;

form
    : NAME expression*                             # call
    | 'set' variable expression                    # assignment
    | 'if' expression expression expression        # primitive
    | 'loop' expression                            # primitive   // repeats it for ever
    | '+' expression+                              # primitive
    | '*' expression+                              # primitive
    | '-' expression expression?                   # primitive   // with one argument it negates
    | '/' expression expression                    # primitive
    | 'mod' expression expression                  # primitive
    | '=' expression expression                    # primitive
    | '>' expression expression                    # primitive
    | '>=' expression expression                   # primitive
    | 'print' expression                           # primitive   // a string
    | 'printi' expression                          # primitive   // a number
    | 'printc' expression                          # primitive   // a character
    | 'printline'                                  # primitive
    | 'readchar'                                   # primitive
    | 'readline'                                   # primitive

    // The added forms, which the course's language does not have.
    | '<' expression expression                    # primitive
    | '<=' expression expression                   # primitive
    | 'not' expression                             # primitive
    | 'and' expression+                            # primitive
    | 'or' expression+                             # primitive
    | 'progn' expression+                          # primitive   // in order, giving the last value
    | 'while' expression+                          # primitive   // the condition, then the body
    | 'let' bindings expression+                   # let
    | 'array' size                                 # array
    | 'aref' expression expression                 # primitive   // the array and the index
    | 'aset' expression expression expression      # primitive   // the same, and the value
    ;

parameters : '(' parameter* ')' ;

bindings : '(' binding* ')' ;

binding : '(' name expression ')' ;

// These four are rules of their own, so that an error message can say which was expected.
functionName : name ;
parameter : name ;
variable : name ;
size : INTEGER ;

// Variables have a namespace of their own, so no word is reserved.
name
    : NAME | 'defun' | 'set' | 'if' | 'loop' | 'mod' | 'print' | 'printi' | 'printc' | 'printline' | 'readchar'
    | 'readline' | 'not' | 'and' | 'or' | 'progn' | 'while' | 'let' | 'array' | 'aref' | 'aset'
    ;

OPEN : '(' ;
CLOSE : ')' ;
INTEGER : '-'? DIGITS ;
NAME : ([a-zA-Z_] | OTHER_LETTER) ([a-zA-Z0-9_?!\-] | OTHER_LETTER)* ;
STRING : QUOTED ;
OPEN_STRING : '"' ('\\' . | ~["\\])* '\\'? EOF ;
COMMENT : [;#] ~'\n'* -> skip ;
BLANK : (SPACE | '\n')+ -> skip ;

// Anything else up to the next delimiter, so that `2x` or `a+b` is one mistake rather than several atoms. LispScanner
// reports it, and gives this type to the other atoms that it has reported too.
WRONG : ~[ \t\f\u000B\u00A0\u2000-\u200B\u202F\u3000\uFEFF\n()";#]+ ;
