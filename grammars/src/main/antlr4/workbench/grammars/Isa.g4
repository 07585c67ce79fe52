// The notation that describes a machine, a declaration at a time. The word that starts a declaration is a keyword only
// there: elsewhere the reader passes it on as a NAME. It also drops the line ends that do not separate statements.
grammar Isa;

import Common;

piece : declaration EOF ;

// What stands between braces in a string.
hole : expression EOF ;

declaration
    : 'machine' name=machineName ('extends' base=machineName)? title=STRING?                  # machine
    | 'memory' NAME ':' traits                                                                # memory
    | 'segment' NAME ':' traits                                                               # segment
    | 'register' names ':' traits                                                             # register
    | 'registers' first=NAME ('..' last=NAME | '=' members) ':' traits                        # registerFile
    | 'aliases' first=(NAME | STRING) ':' (aliases+=(NAME | STRING) ','?)+                    # aliases
    | keyword=('constant' | 'start' | 'fixed' | 'symbols') binding (',' binding)*             # bindings
    | 'flag' NAME '=' expression                                                              # flag
    | 'function' NAME '(' names? ')' ('=' expression | block)                                 # function
    | 'reading' store=NAME '[' expression ']' block help=STRING?                              # device
    | 'writing' store=NAME '[' expression ']' '=' value=NAME block help=STRING?               # device
    | ('report' | 'trace' moment=NAME?) block                                                 # display
    | 'undefined' block                                                                       # undefined
    | keyword=('comments' | 'labels' | 'numbers' | 'text' | 'files' | 'run' | 'course') ':' traits # setting
    | 'directive' STRING+ ':' traits                                                          # directive
    | 'operand' names ':' traits                                                              # operand
    | 'table' NAME '{' separator* (row (separator+ row)* separator*)? '}'                     # table
    | keyword=('sample' | 'ending') lines                                                     # sample
    | 'hint' spellings ':' help=STRING                                                        # hint
    | 'remove' STRING (',' STRING)*                                                           # removal
    | spellings (encoding block | ('when' guard=expression)? '=>' lines) help=STRING?         # instruction
    ;

machineName : NAME ('-' (NAME | NUMBER))* ;

names : NAME (',' NAME)* ;

members : from=STRING '..' to=STRING | listed+=(NAME | STRING)+ ;

binding : name=(NAME | STRING) '=' expression ;

// Short phrases, such as `16 bits, signed`. Each kind of declaration has its own.
traits : trait (',' trait)* ;

trait : (NAME | '-'? NUMBER | STRING | '+' | '..')+ ;

spellings : STRING+ ;

lines : STRING (',' STRING)* ;

row : spellings encoding? expression? ;

// From the highest digit of the first word to the lowest of the last.
encoding : '[' field+ ']' ;

field
    : value=NUMBER (':' size=NUMBER)?                       # constantField
    | marks=('?' | UNUSED) (':' size=NUMBER)?               # unusedField
    | '(' value=NUMBER ')'                                  # fillerField
    | NAME ('[' high=NUMBER (':' low=NUMBER)? ']')?         # operandField
    ;

block : '{' separator* (statement (separator+ statement)* separator*)? '}' ;

separator : NEWLINE | ';' ;

statement
    : 'let' NAME '=' expression                             # let
    | conditional                                           # if
    | 'while' expression block                              # while
    | keyword=('print' | 'prompt' | 'fault') STRING         # message
    | 'unspecified' (STRING | names)                        # unspecified
    | 'halt' expression?                                    # halt
    | keyword=('call' | 'return') expression                # transfer
    | expression ('=' value=expression)?                    # assignment
    ;

conditional : 'if' expression block ('else' (conditional | otherwise=block))? ;

// The operators that bind most tightly come first.
expression
    : (NUMBER | CHARACTER)                                                   # literal
    | NAME '(' (expression (',' expression)*)? ')'                           # application
    | NAME ('.' part=NAME)?                                                  # name
    | '(' expression ')'                                                     # group
    | expression '[' expression (':' expression)? ']'                        # index
    | operator=('-' | '~') expression                                        # unary
    | expression operator=('*' | '/' | '%') expression                       # binary
    | expression operator=('+' | '-') expression                             # binary
    | expression operator=('<<' | '>>' | '>>>') expression                   # binary
    | expression operator='&' expression                                     # binary
    | expression operator='^' expression                                     # binary
    | expression operator='|' expression                                     # binary
    | expression operator=('==' | '!=' | '<' | '<=' | '>' | '>=') expression # binary
    | operator='not' expression                                              # unary
    | expression operator='and' expression                                   # binary
    | expression operator='or' expression                                    # binary
    | <assoc=right> expression '?' expression ':' expression                 # choice
    ;

NUMBER : [0-9] [0-9A-Za-z_]* ;
NAME : ([A-Za-z_] | OTHER_LETTER) ([A-Za-z0-9_] | OTHER_LETTER)* ;
STRING : '"' ('\\' ~'\n' | ~["\\\n])* '"' ;
CHARACTER : '\'' ('\\' ~'\n' | ~['\\\n]) '\'' ;
UNUSED : '?' '?'+ ;
COMMENT : '#' ~'\n'* -> skip ;
BLANK : SPACE+ -> skip ;
NEWLINE : '\n' ;

// No rule takes this. It lets an error message quote an odd character.
STRAY : . ;
