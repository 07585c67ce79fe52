// A line for SM-275. The course has no comments.
grammar Sm275;

import Common;

line : instruction? EOF ;

instruction : NAME (operand (',' operand)*)? ;

operand : NAME | NUMBER ;

NUMBER : [+\-]? DIGITS ;
NAME : [a-zA-Z0-9_.]+ ;
BLANK : SPACE+ -> skip ;
NEWLINE : '\n' ;
STRAY : . ;
