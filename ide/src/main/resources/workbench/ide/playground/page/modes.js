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

const described = new Map();
const escaped = text => text.replace(/[\\^$.*+?()[\]{}|/-]/g, '\\$&');

/** Makes the mode of a described machine, from what the server says of its text. */
export function defineDescribedMode(language, {comments, nameMarks, ignoresCase, hasCharacters, labels, numbers, keywords}) {
  const letter = `[\\w${escaped(nameMarks)}]`;
  const anyOf = (choices, flags = '') => new RegExp(`(?:${choices.join('|') || '(?!)'})`, flags);
  const keyword = `(?:${keywords.map(escaped).join('|') || '(?!)'})(?!${letter})`;
  const flags = ignoresCase ? 'i' : '';
  const marked = labels.filter(form => form !== ' ').map(form => escaped(form).replace(' ', `${letter}+`));
  const bare = labels.includes(' ') ? [`(?!\\s*${keyword})\\s*[A-Za-z_]${letter}*:?`] : [];
  const numerals = numbers.map(form => form.split(' ')).map(([prefix, radix, suffix]) =>
    `-?${escaped(prefix)}${prefix ? '-?' : '(?=\\d)'}[${'0123456789abcdef'.slice(0, radix)}]+${escaped(suffix)}(?!${letter})`);
  const start = [
    string,
    ...hasCharacters ? [{regex: /'(?:[^'\\]|\\.)'/, token: 'number'}] : [],
    {regex: anyOf(comments.map(mark => `${escaped(mark)}.*`)), token: 'comment'},
    {regex: anyOf([...marked.map(form => `\\s*${form}`), ...bare], flags), sol: true, token: 'def'},
    {regex: anyOf([keyword], flags), token: 'keyword'},
    {regex: anyOf(numerals, 'i'), token: 'number'},
    {regex: anyOf([`${letter}+`]), token: null},
  ];
  described.set(language, `described ${language}`);
  CodeMirror.defineSimpleMode(described.get(language), {start});
}

export function modeOf(language) {
  if (described.has(language)) return described.get(language);
  const family = language.startsWith('lc') ? 'lc3101' : language;
  return family in modes ? family : 'assembly';
}
