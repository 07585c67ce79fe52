// Toy Assembly, a line at a time. The reader passes over lines that are blank or only a comment.
grammar Toy;

options { caseInsensitive = true; }

import Common;

// The first line may say how many instructions follow. The course's judge requires that.
firstLine : (count=NUMBER | instruction) COMMENT? EOF ;

line : instruction COMMENT? EOF ;

// The course writes no commas, but many students do.
instruction
    : 'MOV'   register ','? source                    # move         // RX = a number, or RY
    | 'ADD'   register ','? register ','? register    # arithmetic   // RX = RY + RZ
    | 'SUB'   register ','? register ','? register    # arithmetic
    | 'MUL'   register ','? register ','? register    # arithmetic
    | 'DIV'   register ','? register ','? register    # arithmetic
    | 'MOD'   register ','? register ','? register    # arithmetic
    | 'BEQ'   register ','? register ','? target      # branch       // if RX = RY, go to the target
    | 'BLT'   register ','? register ','? target      # branch       // the same, if RX < RY
    | 'JMP'   target                                  # jump
    | 'LOAD'  register ','? register                  # transfer     // RX = the cell at address RY
    | 'STORE' register ','? register                  # transfer     // the cell at address RY = RX
    | 'PRINT' register                                # print
    | 'EXIT'                                          # exit
    ;

register : REGISTER ;

source : REGISTER | NUMBER ;

// Instructions are numbered from 0.
target : NUMBER ;

COMMA : ',' ;
REGISTER : 'R' DIGITS ;
NUMBER : [+\-]? DIGITS ;
COMMENT : [#;] ~'\n'* ;
BLANK : SPACE+ -> skip ;
NEWLINE : '\n' ;

// No rule takes these two. They let an error message quote a whole word, or a single odd character.
WORD : ([A-Z0-9_.] | OTHER_LETTER)+ ;
STRAY : . ;
