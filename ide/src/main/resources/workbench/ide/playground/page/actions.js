// The buttons that compare, download and share.

import {ask, byId, element, showDialog} from './common.js';
import {toLink} from './drafts.js';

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

export async function download(program) {
  const {name, content} = await ask('download', program);
  const link = element('a', '');
  link.href = URL.createObjectURL(new Blob([Uint8Array.from(atob(content), c => c.charCodeAt(0))]));
  link.download = name;
  link.click();
}

export function share(program) {
  const field = element('input', '');
  Object.assign(field, {id: 'link', value: toLink(program), readOnly: true, ariaLabel: 'The link'});
  showDialog('A link to this program', field, element('p', 'hint', 'The program is in the link itself. It opens for anyone who runs workbench serve on the same port.'));
  field.select();
}
