// The characters that every language treats alike.
lexer grammar Common;

// With the no-break and zero-width spaces that come along when text is copied from a PDF or a web page.
fragment SPACE : [ \t\f\u000B\u00A0\u2000-\u200B\u202F\u3000\uFEFF] ;

fragment DIGITS : [0-9]+ ;

fragment QUOTED : '"' ('\\' . | ~["\\])* '"' ;
