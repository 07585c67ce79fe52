// The debugger's controls, and the machine's state.

import {showCache} from './cache.js';
import {showCalls, showCauses} from './calls.js';
import {ask, byId, element, fitColumns} from './common.js';
import {showWordAt} from './listing.js';
import {breakpoints, showPosition, showStages} from './panes.js';
import {showPipeline} from './pipeline.js';

// A run on the pipeline or behind a cache has none of these.
const PLAIN_PARTS = {runsOn: '', flags: [], stack: [], isRow: false, output: '', unread: '', writer: '', calls: [], globals: [], causes: [], depth: 0, hasNames: false};

const watches = new Set();
let program = null;
let selected = '';
let isRunning = false;
let wantedPosition = null;

// Commands go to the server one at a time, in the order in which they were given.
let queue = Promise.resolve();

function send(command, value = '') {
  const sent = queue.then(() => program && request(command, value));
  queue = sent.catch(failure => {
    setRunning(false);
    byId('message').textContent = failure.message;
    byId('message').className = 'fault';
    if (command === 'start') {
      enable(false);
      byId('drawing').classList.add('stale');
    }
  });
  return sent.catch(() => null);
}

async function request(command, value) {
  const asked = program;
  try {
    const state = await ask('debug', {
      ...(command === 'start' ? asked : {}),
      command,
      value,
      selected,
      bySource: byId('by-line').checked,
      byLine: byId('by-line').checked && !byId('by-line-label').hidden,
      radix: byId('radix').value,
      breakpoints: breakpoints().join(' '),
      watches: [...watches].join(' '),
    });
    if (asked === program) show({...PLAIN_PARTS, ...state}, command);
    return state;
  } catch (failure) {
    if (!failure.isExpired) throw failure;
    await request('start', '');
    throw new Error('the server had dropped this run, so it has started again');
  }
}

async function move(command, value) {
  if (isRunning) {
    setRunning(false);
    return;
  }
  let state = await send(command, value);
  if (state?.goesOn) setRunning(true);
  while (isRunning && state?.goesOn) state = await send('more');
  setRunning(false);
}

function setRunning(running) {
  isRunning = running;
  byId('continue-text').textContent = running ? 'Stop' : 'Run';
}

function enable(enabled) {
  document.querySelectorAll('#controls :is(button, input)').forEach(control => control.disabled = !enabled);
}

function placeButton({name, label, value, changed}) {
  const button = element('button', 'place', element('span', 'name', `${name} ${label}`.trim()), element('span', 'value', value));
  button.dataset.name = name;
  button.classList.toggle('changed', changed);
  button.classList.toggle('selected', name === selected);
  button.classList.toggle('watched', watches.has(name));
  button.onclick = () => {
    selected = name;
    send('look');
  };
  return button;
}

function showPlaces(id, places) {
  const focused = byId(id).contains(document.activeElement) && document.activeElement.dataset.name;
  const buttons = places.map(placeButton);
  byId(id).replaceChildren(...buttons);
  buttons.find(button => button.dataset.name === focused)?.focus();
  const changed = byId(id).querySelector('.changed');
  if (changed && Math.abs(changed.offsetTop - byId(id).scrollTop - byId(id).clientHeight / 2) > byId(id).clientHeight / 2 - changed.offsetHeight) {
    byId(id).scrollTop = changed.offsetTop - byId(id).clientHeight / 2;
  }
}

function show(state, command) {
  enable(true);
  byId('drawing').classList.remove('stale');
  const isWaiting = state.ending === 'end-of-input';
  byId('message').textContent = isWaiting ? 'waiting for input' : state.message;
  byId('message').className = state.ending === 'fault' ? 'fault' : '';
  byId('next').textContent = state.ending || state.pipeline ? '' : state.hasNames ? `Next: line ${state.line}`
      : `Next, at address ${state.at ?? state.pc}${state.runsOn && ` on ${state.runsOn}`}: ${state.next}`;
  // A build for debugging takes more steps than the code that is shown, so its counts would mislead.
  byId('counts').textContent = state.hasNames ? '' : state.counts;
  byId('by-line-label').hidden = !state.runsOn;
  byId('out').disabled = !state.depth;
  byId('slider').max = state.furthest;
  if (command !== 'go') byId('slider').value = state.position;

  ['registers', 'memory', 'stack'].forEach(id => showPlaces(id, state[id]));
  byId('flags').replaceChildren(...state.flags.map(({name, value}) => element('span', 'place', element('span', 'name', name), value)));
  ['registers', 'memory', 'stack', 'globals'].forEach(id => fitColumns(id, state[id], command === 'start' || command === 'look'));
  byId('memory').classList.toggle('row', state.isRow);
  if (state.isRow) byId('memory').children[state.pc]?.classList.add('pointed');
  byId('memory-from').hidden = state.isRow;
  byId('registers-part').hidden = byId('place').hidden = state.hasNames;
  byId('memory-part').hidden = state.hasNames || state.memory.length === 0;
  byId('stack-part').hidden = state.hasNames || (!state.runsOn && state.stack.length === 0);
  showCalls(state);
  showCauses(state.causes);

  // The field takes the focus only from a move, since any edit of the source starts the run again.
  const hadFocus = byId('ask').contains(document.activeElement);
  byId('ask').hidden = !isWaiting;
  if (isWaiting && command !== 'go' && command !== 'look') byId('reply').focus();
  else if (hadFocus && !isWaiting) byId('continue').focus();

  byId('output').textContent = state.output;
  byId('output').scrollTop = byId('output').scrollHeight;
  const unread = [...state.unread].length;
  byId('unread').textContent = unread ? `${unread} unread` : '';
  byId('writer').textContent = state.writer || 'Click a register or a word to see what wrote it, to watch it or to change it.';
  byId('place-tools').hidden = !selected;
  byId('watch').checked = watches.has(selected);
  if (state.pipeline) showPipeline(state.pipeline, state.pc);
  else showStages([]);
  if (state.cache) showCache(state.cache);
  const isOver = state.ending && state.ending !== 'fault' && !isWaiting;
  showPosition(isOver ? 0 : state.line, !isOver && !state.hasNames && state.runsOn === program.target ? state.pc : -1);
  showWordAt(isOver || state.runsOn ? null : state.pc);
}

export const look = () => send('look');

// Starts a run of a program, or with null shows that there is none.
export function load(next) {
  if (next?.lang !== program?.lang || next?.target !== program?.target) {
    watches.clear();
    selected = '';
  }
  program = next;
  setRunning(false);
  if (next) return send('start');
  enable(false);
  byId('drawing').classList.add('stale');
  showPosition(0, -1);
  showCauses([]);
  byId('ask').hidden = true;
  byId('message').textContent = 'Mend the errors to run the program.';
  byId('next').textContent = '';
  return null;
}

for (const command of ['step', 'over', 'out', 'back', 'continue', 'reverse']) byId(command).onclick = () => move(command);
byId('restart').onclick = byId('by-line').onchange = () => load(program);
byId('ask').onsubmit = event => {
  event.preventDefault();
  move('input', byId('reply').value);
  byId('reply').value = '';
};
byId('memory-from').onchange = event => send('memory', event.target.value.trim());

// While one position is being fetched, only the last that the slider has passed is kept.
byId('slider').oninput = async event => {
  const isFetching = wantedPosition !== null;
  wantedPosition = event.target.value;
  if (isFetching) return;
  for (let fetched = null; fetched !== wantedPosition;) {
    fetched = wantedPosition;
    await send('go', fetched);
  }
  wantedPosition = null;
};

byId('watch').onchange = event => {
  watches[event.target.checked ? 'add' : 'delete'](selected);
  send('look');
};

byId('place').onsubmit = event => {
  event.preventDefault();
  send('set', byId('value').value);
};

document.addEventListener('keydown', event => {
  const command = {F7: ['over', 'out'], F8: ['step', 'back'], F9: ['continue', 'reverse']}[event.key]?.[Number(event.shiftKey)];
  if (command) {
    event.preventDefault();
    byId(command).click();
  } else if (event.key === 'Escape') {
    setRunning(false);
  }
});
