// Draws the cache's sets, and marks the words that the last instruction has used.

import {byId, element} from './common.js';

// A set lists its blocks from the most recently used.
function block(set, index, way, {accesses, ways, block: size}) {
  const line = set.find(held => held.way === way);
  if (!line) return element('td', '', element('div', 'block empty', 'empty'));
  const used = accesses.filter(access => access.set === index && access.tag === line.tag);
  const marks = [line.isDirty && 'dirty', ways > 1 && set.length === ways && line === set.at(-1) && 'next to leave'].filter(Boolean);
  const words = line.words.map((word, offset) => element('span', used.some(access => access.offset === offset) ? 'word used' : 'word', word));
  const outcome = used.length === 0 ? '' : used.every(access => access.isHit) ? 'hit' : 'miss';
  return element('td', '', element('div', `block ${outcome}`,
    element('div', 'about', element('b', '', `tag ${line.tag}`), line.addresses, ...marks.map(mark => element('span', mark === 'dirty' ? 'dirty' : 'hint', mark))),
    element('div', 'words', ...words, size > words.length ? '…' : '')));
}

function accessRow({kind, address, tag, set, offset, isHit, result}) {
  return element('tr', '', ...[kind, address, tag, set, offset].map(cell => element('td', '', cell)), element('td', isHit ? 'hit' : 'miss', result));
}

export function showCache(cache) {
  const {sets, ways, hits, misses, writebacks, accesses} = cache;
  const allWays = Array.from({length: ways}, (_, way) => way);
  const heads = names => element('tr', '', ...names.map(name => element('th', '', name)));
  byId('hardware-title').textContent = 'The cache';
  byId('drawing').replaceChildren(element('table', 'sets',
    heads(['', ...allWays.map(way => `way ${way}`)]),
    ...sets.map((set, index) => element('tr', '', element('th', '', `set ${index}`), ...allWays.map(way => block(set, index, way, cache))))));
  [...byId('drawing').querySelectorAll('.hit, .miss')].at(-1)?.scrollIntoView({block: 'nearest', inline: 'nearest'});
  const rate = hits + misses === 0 ? '' : `, hit rate ${(100 * hits / (hits + misses)).toFixed(1)}%`;
  byId('history-title').textContent = 'The last instruction';
  byId('history').replaceChildren(
    element('table', 'accesses', heads(['access', 'address', 'tag', 'set', 'offset', 'result']), ...accesses.map(accessRow)),
    element('p', '', `So far: hits ${hits}, misses ${misses}, writebacks ${writebacks}${rate}`));
}
