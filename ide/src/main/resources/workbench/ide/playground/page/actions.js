// The buttons that compare, open, save and share.

import {ask, byId, element, showDialog} from './common.js';
import {toLink} from './links.js';

const LARGEST_FILE = 700_000;

function row({route, verdict, result, steps, milliseconds, detail, pass}) {
  const explanation = [verdict === 'skipped' ? '' : result, detail, pass && `first after the pass ${pass}`].filter(Boolean).join('\n');
  const cells = [route, verdict, explanation, String(steps ?? ''), verdict === 'skipped' ? '' : `${milliseconds} ms`];
  return element('tr', verdict, ...cells.map(cell => element('td', '', cell)));
}

export async function compare(program) {
  showDialog('Comparing…', 'The program is being run on every engine and target. Closing this stops it.');
  byId('dialog').onclose = () => ask('stop');
  let title = 'The comparison did not finish';
  let content;
  try {
    const {agrees, results} = await ask('diff', program);
    const head = element('tr', '', ...['Route', 'Verdict', 'Result', 'Steps', 'Time'].map(name => element('th', '', name)));
    title = agrees ? 'No route disagrees with the reference' : 'A route disagrees with the reference';
    content = element('table', '', head, ...results.map(row));
  } catch (failure) {
    content = failure.message;
  }
  byId('dialog').onclose = null;
  if (byId('dialog').open) showDialog(title, content);
}

export function saveFile(name, content) {
  const link = element('a', '');
  link.href = URL.createObjectURL(new Blob([content], {type: 'application/octet-stream'}));
  link.download = name;
  link.click();
}

export async function download(program, sourceName) {
  const {name, content} = await ask('download', program);
  saveFile(sourceName.replace(/\.\w+$/, '') + name.slice(name.indexOf('.')), Uint8Array.from(atob(content), c => c.charCodeAt(0)));
}

// The server decodes the file, so it reads as it does on the command line.
export async function pickFile(file, lang) {
  if (file.size > LARGEST_FILE) throw new Error(`${file.name} is too large for this page; the command line takes more`);
  const bytes = new Uint8Array(await file.arrayBuffer());
  return {name: file.name, ...await ask('open', {name: file.name, lang, content: btoa(Array.from(bytes, byte => String.fromCharCode(byte)).join(''))})};
}

export function share(program) {
  const field = element('input', '');
  Object.assign(field, {id: 'link', value: toLink(program), readOnly: true, ariaLabel: 'The link'});
  showDialog('A link to this program', field, element('p', 'hint', 'The program is in the link itself. It opens for anyone who runs workbench serve on the same port.'));
  field.select();
}
