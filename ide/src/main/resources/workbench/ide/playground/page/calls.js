// The calls that are under way with their variables, and the causes of a fault.

import {byId, element} from './common.js';
import {goToLine} from './panes.js';

function variable({name, value, changed}) {
  return element('span', changed ? 'place changed' : 'place', element('span', 'name', name), element('span', 'value', value));
}

function lineButton(line, ...content) {
  const button = element('button', 'to-line', ...content);
  button.disabled = !line;
  button.onclick = () => goToLine(line);
  return button;
}

function call({name, line, variables}) {
  return element('li', 'call', lineButton(line, element('strong', '', name), line ? ` at line ${line}` : ''), ...variables.map(variable));
}

export function showCalls({calls, globals, depth, hasNames}) {
  const more = depth + 1 - calls.length;
  byId('calls').replaceChildren(...calls.map(call), ...more > 0 ? [element('li', 'hint', `and ${more} more`)] : []);
  byId('globals').replaceChildren(...globals.map(variable));
  byId('calls-part').hidden = !hasNames && !depth;
  byId('calls-part').classList.toggle('narrow', !hasNames);
  byId('globals-part').hidden = !globals.length;
}

export function showCauses(causes) {
  byId('causes').replaceChildren(...causes.map(({line, message}) => element('li', '', lineButton(line, `${line ? `line ${line}: ` : ''}${message.replaceAll('`', '')}`))));
}
