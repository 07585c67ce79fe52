// The characters that every language treats alike.
lexer grammar Common;

// With the no-break and zero-width spaces that come along when text is copied from a PDF or a web page.
fragment SPACE : [ \t\f\u000B\u00A0\u2000-\u200B\u202F\u3000\uFEFF] ;

// A letter beyond ASCII. Listing them all, as \p{L} does, would add 10 ms to each start for every rule that has it.
fragment OTHER_LETTER : ~[\u0000-\u007F] { Character.isLetter(_input.LA(-1)) }? ;

fragment DIGITS : [0-9]+ ;

fragment QUOTED : '"' ('\\' . | ~["\\])* '"' ;
