// A machine's own words, beside the lines that they come from.

import {byId, element} from './common.js';
import {editor, linkLine, onLink} from './panes.js';

let rows = [];

function field({name, digits}) {
  return element('span', name ? 'field' : 'field unused', element('span', 'digits', digits), element('span', 'what', name));
}

// A line of several words is shown once. What else it has become is shown as the machine reads it.
function row(word, index, words) {
  const isFirst = word.line !== words[index - 1]?.line;
  const isShared = !isFirst || word.line === words[index + 1]?.line;
  const written = editor.getLineTokens(word.line - 1).filter(token => token.type !== 'comment').map(token => token.string).join('').trim().replace(/\s+/g, ' ');
  const made = element('tr', '',
      element('td', 'address', word.at),
      element('td', 'word-value', word.word),
      element('td', 'fields', ...word.fields.map(field)),
      element('td', 'written', isShared && word.instruction ? word.instruction : isFirst ? written : ''));
  Object.assign(made.dataset, {line: word.line, address: word.address});
  made.onmouseenter = () => linkLine(word.line);
  made.onmouseleave = () => linkLine(0);
  return made;
}

// A program with errors has no words, and the last ones stay in sight, dimmed.
export function showListing(listing) {
  byId('listing').classList.toggle('stale', !listing);
  if (!listing) return;
  rows = listing.rows.map(row);
  byId('listing-rows').replaceChildren(...rows);
  byId('listing-more').hidden = !listing.isCut;
  byId('listing').classList.toggle('no-words', listing.rows.every(word => !word.word));
  byId('listing').classList.toggle('no-fields', listing.rows.every(word => !word.fields.length));
}

export function showWordAt(address) {
  rows.forEach(shown => shown.classList.toggle('current', Number(shown.dataset.address) === address));
  const current = rows.find(shown => shown.classList.contains('current'));
  const area = byId('listing');
  if (current && (current.offsetTop < area.scrollTop + current.offsetHeight || current.offsetTop + current.offsetHeight > area.scrollTop + area.clientHeight)) {
    area.scrollTop = current.offsetTop - area.clientHeight / 2;
  }
}

onLink(line => rows.forEach(shown => shown.classList.toggle('linked', Number(shown.dataset.line) === line)));
