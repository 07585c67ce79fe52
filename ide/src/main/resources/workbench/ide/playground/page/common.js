// What every part of the page uses: finding and making elements, and asking the server.

export const byId = id => document.getElementById(id);

// Text only ever enters the page as a text node, so nothing that a program holds or prints can be markup.
export function element(tag, className, ...children) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

const page = crypto.randomUUID();

export async function ask(route, question = {}) {
  let response;
  try {
    response = await fetch(`api/${route}`, {
      method: 'POST',
      headers: {'Content-Type': 'application/json'},
      body: JSON.stringify({...question, page}),
    });
  } catch {
    throw new Error('the server does not answer; is `workbench serve` still running?');
  }
  const answer = await response.json();
  if (!response.ok) {
    throw Object.assign(new Error(answer.error), {isExpired: response.status === 410});
  }
  return answer;
}

// Makes a grid's columns wide enough for any of its places. They never narrow during a run, so nothing jumps about.
export function fitColumns(id, places, isNewRun) {
  const widths = places.map(({name, label, value}) => Math.min(`${name} ${label}`.length, 20) + Math.min(value.length, 36) + 3);
  const widest = Math.max(11, isNewRun ? 0 : parseInt(byId(id).style.getPropertyValue('--widest'), 10) || 0, ...widths);
  byId(id).style.setProperty('--widest', `${widest}ch`);
}

export function showDialog(title, ...content) {
  byId('dialog-title').textContent = title;
  byId('dialog-body').replaceChildren(...content);
  if (!byId('dialog').open) byId('dialog').showModal();
}

// Resolves to the text that the user has confirmed, or to null. Without a value there is nothing to type.
export function askUser(question, action, value) {
  const dialog = byId('question');
  byId('question-text').textContent = question;
  byId('question-yes').textContent = action;
  Object.assign(byId('answer'), {hidden: value === undefined, value: value ?? ''});
  dialog.returnValue = '';
  dialog.showModal();
  return new Promise(resolve => dialog.onclose = () => resolve(dialog.returnValue === 'yes' ? byId('answer').value : null));
}
