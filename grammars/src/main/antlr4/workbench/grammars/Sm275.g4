// A line for SM-275. The course has no comments, and the reader passes over blank lines.
grammar Sm275;

options { caseInsensitive = true; }

import Common;

line : instruction EOF ;

instruction
    : 'READ'   number ',' cell          # read         // stores the number in the cell
    | 'WRITE'  place                    # write        // prints it
    | 'MOVE'   place ',' place          # move         // copies the first to the second
    | 'ADD'    place ',' place          # arithmetic   // each of these five puts its result in R0
    | 'SUB'    place ',' place          # arithmetic   // the second minus the first
    | 'MULT'   place ',' place          # arithmetic
    | 'DIV'    place ',' place          # arithmetic
    | 'MOD'    place ',' place          # arithmetic
    | 'COMP'   register ',' register    # compare      // sets the flags
    | 'PRINTS'                          # bare         // prints the whole state
    | 'QUIT'                            # bare
    ;

number : NUMBER ;

cell : CELL ;

register : REGISTER ;

// At most one operand of an instruction may be a cell. That is checked on the tree.
place : REGISTER | CELL ;

COMMA : ',' ;
REGISTER : 'R' [0-3] ;
CELL : 'M' [0-7] ;
NUMBER : [+\-]? DIGITS ;
BLANK : SPACE+ -> skip ;
NEWLINE : '\n' ;

// No rule takes these two. They let an error message quote a whole word, or a single odd character.
WORD : [A-Z0-9_.]+ ;
STRAY : . ;
