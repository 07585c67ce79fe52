// Highlighting. A language that has no mode of its own gets the one for assembly text.

const string = {regex: /"(?:[^"\\]|\\.)*"?/, token: 'string'};
const number = {regex: /-?\b(?:0x[\da-f]+|\d+)\b/i, token: 'number'};
const word = {regex: /[\w.?!-]+/, token: null};

const modes = {
  lisp: [
    string,
    {regex: /[;#].*/, token: 'comment'},
    {regex: /(\()(defun)(\s+)([^\s()]+)/, token: [null, 'keyword', null, 'def']},
    {regex: /(\()(if|set|loop|let|while|progn|and|or|not|array|aref|aset|print\w*|read\w+)(?![\w?!-])/, token: [null, 'keyword']},
    number,
    word,
  ],
  lc3101: [
    {regex: /(?:[#;]|\/\/).*/, token: 'comment'},
    {regex: /[a-z]\w*/i, sol: true, token: 'def'},
    {regex: /(add|nand|nor|lw|sw|beq|cmov)((?:\s+\S+){3})(.*)/i, token: ['keyword', null, 'comment']},
    {regex: /(jalr)((?:\s+\S+){2})(.*)/i, token: ['keyword', null, 'comment']},
    {regex: /(\.fill)(\s+\S+)(.*)/i, token: ['keyword', 'number', 'comment']},
    {regex: /(halt|noop)\b(.*)/i, token: ['keyword', 'comment']},
    word,
  ],
  ir: [
    string,
    {regex: /;.*/, token: 'comment'},
    {regex: /@[^\s,([]+/, token: 'def'},
    {regex: /(%\w+ = )(\w+)/, token: [null, 'keyword']},
    {regex: /(\s+)([a-z]+)\b/, sol: true, token: [null, 'keyword']},
    {regex: /%\w+/, token: null},
    number,
    word,
  ],
  assembly: [
    string,
    {regex: /(?:;|\/\/|#(?![-\w'])).*/, token: 'comment'},
    {regex: /([\w.]+:)(\s*)([.a-z]*)/i, sol: true, token: ['def', null, 'keyword']},
    {regex: /(\s*)([.a-z][a-z_\d]*)/i, sol: true, token: [null, 'keyword']},
    number,
    word,
  ],
};

for (const [name, start] of Object.entries(modes)) CodeMirror.defineSimpleMode(name, {start});

export function modeOf(language) {
  const family = language.startsWith('lc') ? 'lc3101' : language;
  return family in modes ? family : 'assembly';
}
