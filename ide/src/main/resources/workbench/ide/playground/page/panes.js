// The source, the IR and the target code. Lines that come from one source line share a tint, and light up together.

import {byId, element} from './common.js';
import {modeOf} from './modes.js';

const TINTS = 6;

class Pane {
  // For each row, the source line that it comes from, and its address.
  lines = [];
  addresses = [];
  #classes = new Map();

  constructor(id, label, options) {
    this.editor = CodeMirror(byId(id), {lineNumbers: true, tabSize: 8, screenReaderLabel: label, ...options});
  }

  rowsOf(line) {
    return line ? this.lines.flatMap((from, row) => from === line ? [row] : []) : [];
  }

  // Gives a class to these rows, and takes it from those that had it.
  mark(className, rows, scrolls) {
    this.editor.operation(() => {
      this.#classes.get(className)?.forEach(handle => this.editor.removeLineClass(handle, 'background', className));
      const existing = rows.filter(row => row < this.editor.lineCount());
      this.#classes.set(className, existing.map(row => this.editor.addLineClass(row, 'background', className)));
      if (scrolls && existing.length) this.editor.scrollIntoView({line: existing[0], ch: 0}, 40);
    });
  }

  tint() {
    for (let tint = 0; tint < TINTS; tint++) {
      this.mark(`tint${tint}`, this.lines.flatMap((line, row) => line && line % TINTS === tint ? [row] : []));
    }
  }

  show({text, lines, addresses}, language) {
    const {top} = this.editor.getScrollInfo();
    Object.assign(this, {lines, addresses});
    this.editor.setOption('mode', modeOf(language));
    this.editor.setValue(text);
    this.editor.scrollTo(0, top);
    this.tint();
  }
}

// Tab types a tab here, so Esc is the way out.
function leaveEditor() {
  const controls = [...document.querySelectorAll('main :is(button, input, select), #machine :is(button, input, select)')];
  controls.find(control => !control.disabled && control.checkVisibility()).focus();
}

const readOnly = {readOnly: true, lineNumbers: false, extraKeys: {Tab: false, 'Shift-Tab': false}};
const source = new Pane('source', 'Source', {
  matchBrackets: true,
  smartIndent: false,
  gutters: ['CodeMirror-linenumbers', 'stages'],
  extraKeys: {Esc: () => leaveEditor(), F4: editor => toggleBreakpoint(editor.getCursor().line)},
});
const ir = new Pane('ir', 'IR', readOnly);
const code = new Pane('code', 'Target code', {...readOnly, lineNumberFormatter: row => addressLabel(row - 1)});
const panes = [source, ir, code];
let marks = [];
let linked = 0;

export const editor = source.editor;

function addressLabel(row) {
  const address = code.addresses[row];
  return address >= 0 && address !== code.addresses[row - 1] ? String(address) : '';
}

const linkListeners = [];
export const onLink = listener => linkListeners.push(listener);

export function linkLine(line, from) {
  if (line === linked) return;
  linked = line;
  panes.forEach(pane => pane.mark('linked', pane.rowsOf(line), pane !== from));
  linkListeners.forEach(listener => listener(line));
}

const link = (from, row) => linkLine(from.lines[row] ?? 0, from);
export const refreshPanes = () => panes.forEach(pane => pane.editor.refresh());

export function goToLine(line) {
  editor.focus();
  editor.setCursor({line: line - 1, ch: 0});
}

for (const pane of panes) {
  const area = pane.editor.getWrapperElement();
  area.addEventListener('mousemove', event => link(pane, pane.editor.lineAtHeight(event.clientY, 'window')));
  area.addEventListener('mouseleave', () => link(pane, -1));
  pane.editor.on('cursorActivity', moved => moved.hasFocus() && link(pane, moved.getCursor().line));
}

const hasBreakpoint = row => editor.getLineHandle(row).gutterClass === 'breakpoint';

function toggleBreakpoint(row) {
  editor[hasBreakpoint(row) ? 'removeLineClass' : 'addLineClass'](row, 'gutter', 'breakpoint');
}

editor.on('gutterClick', (_, row) => toggleBreakpoint(row));

export function breakpoints() {
  return Array.from({length: editor.lineCount()}, (_, row) => row).filter(hasBreakpoint).map(row => row + 1);
}

// The server counts columns in code points, and the editor in UTF-16 units.
function position(line, column) {
  return {line: line - 1, ch: [...(editor.getLine(line - 1) ?? '')].slice(0, column - 1).join('').length};
}

function showDiagnostic({line, column, endLine, endColumn, severity, message, help}) {
  const start = position(line, column);
  const text = `${severity}, line ${line}: ${message}${help ? ` (${help})` : ''}`;
  marks.push(editor.markText(start, position(endLine, endColumn), {className: `mark-${severity}`, attributes: {title: text}}));
  const button = element('button', severity, text);
  button.onclick = () => {
    editor.focus();
    editor.setCursor(start);
  };
  return element('li', '', button);
}

// A program with errors has no translation, and the last one stays in sight, dimmed.
export function showBuild(build, target) {
  marks.forEach(mark => mark.clear());
  marks = [];
  byId('diagnostics').replaceChildren(...build.diagnostics.map(showDiagnostic));
  byId('figures').textContent = build.figures ?? '';
  byId('ir').classList.toggle('stale', !build.ir);
  byId('code').classList.toggle('stale', !build.code);
  if (build.ir) ir.show(build.ir, 'ir');
  if (build.code) {
    code.editor.setOption('lineNumbers', target !== 'jvm');
    code.show(build.code, target);
  }
  const translated = new Set([...build.ir ? [...ir.lines, ...code.lines] : [], ...build.listing?.rows.map(word => word.line) ?? []]);
  source.lines = Array.from({length: editor.lineCount()}, (_, row) => translated.has(row + 1) ? row + 1 : 0);
  source.tint();
  linked = 0;
  panes.forEach(pane => {
    pane.mark('linked', []);
    pane.editor.refresh();
  });
}

// Marks each line that is in the pipeline with its stage. A line of a short loop may be in two.
export function showStages(stages) {
  editor.operation(() => {
    editor.clearGutter('stages');
    stages.forEach(({line, name, tint}) => editor.setGutterMarker(line - 1, 'stages', element('span', `in-stage ${tint}`, name)));
  });
}

export function showPosition(line, address) {
  source.mark('current', line ? [line - 1] : [], !editor.hasFocus() || breakpoints().includes(line));
  code.mark('current', address < 0 ? [] : code.addresses.flatMap((at, row) => at === address ? [row] : []).slice(0, 2), true);
}
