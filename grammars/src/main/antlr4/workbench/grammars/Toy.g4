// A line of Toy Assembly: the count of instructions, or an instruction.
grammar Toy;

import Common;

line : (count=NUMBER | instruction)? COMMENT? EOF ;

instruction : NAME (operand (commas+=','? operand)*)? ;

operand : REGISTER | NUMBER | NAME ;

REGISTER : [rR] DIGITS ;
NUMBER : [+\-]? DIGITS ;
NAME : [\p{L}0-9_.]+ ;
COMMENT : [#;] ~'\n'* ;
BLANK : SPACE+ -> skip ;
NEWLINE : '\n' ;
STRAY : . ;
