// LC3101 and LC-2K assembly, a line at a time, and their machine-code files.
grammar Lc3101;

options { caseInsensitive = true; }

import Common;

// Before a line is parsed, Lc3101LineReader changes the type of a token in two cases:
// - An opcode in column 0 becomes a NAME if another opcode follows it. So `add add 1 2 3` has the label `add`.
// - An opcode that the chosen dialect lacks becomes a FOREIGN_OPCODE, which no rule takes.
tokens { FOREIGN_OPCODE }

// Whatever starts in column 0 is a label. An opcode alone there is accepted with a warning.
line : (INDENT statement? | label statement | statement)? COMMENT? EOF ;

// Only a NAME is a right label. The others are taken too, so that the rest of their line is still checked.
label : NAME | NUMBER | TEXT ;

// A comment needs no marker: it is whatever follows the instruction's last field.
statement : instruction ~COMMENT* ;

instruction
    : 'add'   register register register    # registers    // destReg = regA + regB
    | 'nand'  register register register    # registers    // not in lc2k
    | 'nor'   register register register    # registers    // only in lc2k
    | 'cmov'  register register register    # registers    // only in lc3101: if regB is not 0, destReg = regA
    | 'lw'    register register offset      # immediate    // regB = the word at regA + offset
    | 'sw'    register register offset      # immediate    // the word at regA + offset = regB
    | 'beq'   register register offset      # immediate    // if regA = regB, go to pc + 1 + offset
    | 'jalr'  register register             # link         // not in lc3101: regB = pc + 1, and go to regA
    | 'halt'                                # bare
    | 'noop'                                # bare
    | '.fill' value                         # fill         // a word of data
    ;

register : NUMBER ;

// A label stands for its address, or after `beq` for the distance to it.
offset : NUMBER | name ;

value : NUMBER | name ;

// A label may be spelt like an opcode.
name : NAME | 'add' | 'nand' | 'nor' | 'cmov' | 'lw' | 'sw' | 'beq' | 'jalr' | 'halt' | 'noop' ;

// A line of a machine-code file that is not blank.
wordLine : INDENT? word COMMENT? EOF ;

word : NUMBER ;

ADD : 'add' ;
NAND : 'nand' ;
NOR : 'nor' ;
CMOV : 'cmov' ;
LW : 'lw' ;
SW : 'sw' ;
BEQ : 'beq' ;
JALR : 'jalr' ;
HALT : 'halt' ;
NOOP : 'noop' ;
FILL : '.fill' ;
NUMBER : [+\-]? (DIGITS | '0x' [0-9a-f]+) ;
NAME : [a-z] [a-z0-9_]* ;
COMMENT : ('#' | ';' | '//') ~'\n'* ;

// Blanks matter only in column 0. Anywhere else they just end a field.
INDENT : SPACE+ { if (_tokenStartCharPositionInLine > 0) skip(); } ;
NEWLINE : '\n' ;

// Any other field, up to a blank or a comment. So `1,` is one wrong field, and not a register and a comma.
TEXT : (~[ \t\f\u000B\u00A0\u2000-\u200B\u202F\u3000\uFEFF\n#;/] | '/' { _input.LA(1) != '/' }?)+ ;
