// An HW-1 sequence, bare or as a Python or C list.
grammar Hw1;

import Common;

sequence : ('[' cells ']' | '{' cells '}' | cells) EOF ;

cells : (cell | ',')* ;

// Whatever is not a number is still a cell, so that each such mistake is reported.
cell : NUMBER | WORD ;

NUMBER : [+\-]? DIGITS ;
COMMENT : '#' ~'\n'* -> skip ;
BLANK : (SPACE | '\n')+ -> skip ;
WORD : ~[ \t\f\u000B\u00A0\u2000-\u200B\u202F\u3000\uFEFF\n,#[\]{}]+ ;
