// Draws the pipeline as it stands before a cycle: the stages, the latches between them, and the paths that the cycle will use.

import {byId, element} from './common.js';
import {showStages} from './panes.js';

const COLUMN = 196;
const UNIT = 52;
const LATCH = 128;
const TOP = 104;
const MIDDLE = 170;
const BOTTOM = 236;
const CYCLES_SHOWN = 14;
const UNITS = [['Instr.', 'memory'], ['Regis-', 'ters'], ['ALU'], ['Data', 'memory'], ['Write', 'back']];

const unitAt = index => 24 + index * COLUMN;
const latchAt = index => unitAt(index) + UNIT + 8;

// An instruction keeps its colour all the way through.
const tint = ({number}) => number === undefined ? 'bubble' : `trip${number % 6}`;

function shape(tag, className, attributes, ...children) {
  const made = document.createElementNS('http://www.w3.org/2000/svg', tag);
  made.setAttribute('class', className);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

const text = (className, x, y, words) => shape('text', className, {x, y}, words);
const box = (className, x, y, width, height) => shape('rect', className, {x, y, width, height, rx: 5});

// A path that ends in an arrow, with its words if it is in use.
function wire(kind, points, words, [x, y]) {
  const [[fromX, fromY], [toX, toY]] = points.slice(-2);
  const [dx, dy] = [Math.sign(toX - fromX), Math.sign(toY - fromY)];
  const head = [[toX, toY], [toX - 7 * dx - 4 * dy, toY - 7 * dy - 4 * dx], [toX - 7 * dx + 4 * dy, toY - 7 * dy + 4 * dx]];
  return shape('g', `wire ${kind}${words ? ' used' : ''}`, {},
    shape('polyline', '', {points: points.join(' ')}), shape('polygon', '', {points: head.join(' ')}), text('', x, y, words ?? ''));
}

function unit(stage, index, fate) {
  const x = unitAt(index);
  const [top, bottom] = [MIDDLE - 38, MIDDLE + 38];
  const alu = [[x, top], [x + UNIT, top + 20], [x + UNIT, bottom - 20], [x, bottom], [x, MIDDLE + 9], [x + 10, MIDDLE], [x, MIDDLE - 9]];
  return shape('g', `stage ${tint(stage)} ${fate}`, {'data-stage': stage.name},
    box('head', x - 4, 4, COLUMN - 10, 42),
    text('name', x + 4, 20, stage.name), text('fate', x + COLUMN - 22, 20, fate), text('instruction', x + 4, 38, stage.text ?? 'bubble'),
    stage.name === 'EX' ? shape('polygon', 'unit', {points: alu.join(' ')}) : box('unit', x, top, UNIT, bottom - top),
    ...UNITS[index].map((words, row, all) => text('label', x + UNIT / 2 + (all.length === 1 ? 4 : 0), MIDDLE + 4 + (row - (all.length - 1) / 2) * 14, words)));
}

function latch({name, fields, ...held}, index) {
  const x = latchAt(index);
  return shape('g', `latch ${tint(held)}`, {'data-latch': name},
    box('', x, TOP, LATCH, BOTTOM - TOP), text('name', x + 6, TOP + 17, name), text('instruction', x + 6, TOP + 36, held.text ?? 'noop'),
    ...fields.map((field, row) => shape('g', field.matters ? 'field' : 'field idle', {},
      text('', x + 6, TOP + 60 + 19 * row, field.name),
      text(field.value.length > 5 ? 'value long' : 'value', x + LATCH - 6, TOP + 60 + 19 * row + (field.value.length > 5 ? 9 : 0), field.value))));
}

// Each later latch has a path to each input of the ALU. Those in use are drawn last, over the others.
function forwardingPaths(forwards) {
  const paths = ['EX', 'MEM', 'WB'].flatMap((from, distance) => ['A', 'B'].map((to, side) => {
    const start = latchAt(2 + distance) + 50 + 22 * side;
    const end = unitAt(2) + 14 + 20 * side;
    const depth = BOTTOM + 22 + 36 * distance + (side ? 0 : 17);
    const used = forwards.find(forward => forward.from === from && forward.to === to);
    const points = [[start, BOTTOM], [start, depth], [end, depth], [end, MIDDLE + 33 - 8 * side]];
    return wire('forward', points, used && `${to}: ${used.text}`, [unitAt(2) + 42, depth - 4]);
  }));
  return paths.sort((one, other) => one.classList.contains('used') - other.classList.contains('used'));
}

function diagram(rows) {
  const end = Math.max(CYCLES_SHOWN, ...rows.map(row => row.first + row.cells.length));
  const cycles = Array.from({length: CYCLES_SHOWN}, (_, index) => end - CYCLES_SHOWN + index);
  const cell = (row, cycle) => {
    const mark = row.cells[cycle - row.first] ?? '';
    return element('td', {'': '', '--': 'held', 'xx': 'gone'}[mark] ?? tint(row), mark);
  };
  return element('table', 'diagram',
    element('tr', '', element('th', ''), ...cycles.map(cycle => element('th', '', cycle))),
    ...rows.map(row => element('tr', '', element('th', '', row.text), ...cycles.map(cycle => cell(row, cycle)))));
}

export function showPipeline({stages, stalls, squashes, forwards, writes, notes, rows}, pc) {
  const fate = index => squashes && index < 3 ? 'squashed' : stalls && index < 2 ? 'held' : '';
  const target = stages[2].latch.fields[0].value;
  const drawing = shape('svg', 'pipeline', {viewBox: `0 0 ${5 * COLUMN + 24} 352`, role: 'img', 'aria-label': 'The pipeline'},
    shape('polyline', 'spine', {points: `${unitAt(0)},${MIDDLE} ${latchAt(4)},${MIDDLE}`}),
    wire('branch', [[latchAt(2) + 64, TOP], [latchAt(2) + 64, 68], [unitAt(0) + 26, 68], [unitAt(0) + 26, MIDDLE - 38]], squashes ? `taken: pc = ${target}` : null, [unitAt(0) + 34, 63]),
    wire('write', [[unitAt(4) + 26, MIDDLE - 38], [unitAt(4) + 26, 88], [unitAt(1) + 26, 88], [unitAt(1) + 26, MIDDLE - 38]], writes || null, [unitAt(3) + 30, 83]),
    ...forwardingPaths(forwards),
    ...stages.map((stage, index) => unit(stage, index, fate(index))),
    ...stages.map((stage, index) => latch(stage.latch, index)),
    text('counter', unitAt(0) + UNIT / 2, MIDDLE + 56, `pc ${pc}`));
  byId('hardware-title').textContent = 'The next cycle';
  byId('drawing').replaceChildren(drawing, element('ul', 'notes', ...notes.map(note => element('li', '', note.replaceAll('`', '')))));
  byId('history-title').textContent = 'The cycles so far';
  byId('history').replaceChildren(diagram(rows));
  byId('history').scrollTop = byId('history').scrollHeight;
  showStages(stages.filter(stage => stage.line).map(stage => ({line: stage.line, name: stage.name, tint: tint(stage)})));
}
