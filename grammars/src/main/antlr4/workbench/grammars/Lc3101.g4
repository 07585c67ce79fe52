// A line of LC3101 or LC-2K assembly, or of a machine-code file. Blanks are tokens, because a label is whatever starts
// in column 0. A comment needs no marker, so only the instruction table knows where a line's fields end.
grammar Lc3101;

import Common;

line : label=field? (BLANK fields+=field?)* COMMENT? EOF ;

wordLine : BLANK? (field BLANK?)? COMMENT? EOF ;

field : (NUMBER | NAME | STRAY)+ ;

NUMBER : [+\-]? (DIGITS | HEX) ;
NAME : '.'? [a-zA-Z] [a-zA-Z0-9_]* ;
COMMENT : ('#' | ';' | '//') ~'\n'* ;
BLANK : SPACE+ ;
NEWLINE : '\n' ;
STRAY : . ;
