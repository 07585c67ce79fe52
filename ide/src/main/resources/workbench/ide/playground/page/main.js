// Ties the page together: what the user types is saved, compiled and loaded into the machine.

import {compare, download, share} from './actions.js';
import {ask, byId} from './common.js';
import * as drafts from './drafts.js';
import {load} from './machine.js';
import {defineDescribedMode, modeOf} from './modes.js';
import {editor, showBuild} from './panes.js';

const PAUSE_BEFORE_BUILDING = 250;
const tell = message => byId('notice').textContent = message;
const {languages, syntax, withHardware, own, file} = await ask('start');
for (const [name, text] of Object.entries(syntax)) defineDescribedMode(name, text);

// Each language keeps its own text, so switching between them loses nothing.
const saved = drafts.ofThisTab();
const work = {
  lang: 'lisp', texts: {}, input: '', target: 'acc', optimise: true, view: 'plain', stalls: 'needed', shape: '4,2,2',
  theme: matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light',
  ...(saved ?? drafts.ofLastVisit()),
};
// A machine of the user's own is known only to the server that was started with it.
if ((own && !saved) || !Object.hasOwn(languages, work.lang)) work.lang = own ?? 'lisp';
let timer;
let builds = 0;

function program() {
  const {lang, input, target, optimise} = work;
  return {lang, text: editor.getValue(), input, target, optimise};
}

const view = () => withHardware.includes(work.lang) ? work.view : 'plain';

async function build() {
  const number = ++builds;
  const asked = program();
  try {
    const answer = await ask('build', asked);
    if (number !== builds) return;
    showBuild(answer, asked.target);
    await load(answer.ir ? {...asked, view: view(), stalls: work.stalls, shape: work.shape} : null);
  } catch (failure) {
    tell(failure.message);
  }
  if (number === builds) document.body.ariaBusy = 'false';
}

function changed(isEdited, pause = 0) {
  document.body.dataset.view = view();
  byId('view-label').hidden = !withHardware.includes(work.lang);
  work.texts[work.lang] = editor.getValue();
  tell(drafts.save(work, isEdited) ? '' : 'this browser is not keeping your work, so a reload would lose it');
  document.body.ariaBusy = 'true';
  builds++;
  clearTimeout(timer);
  timer = setTimeout(build, pause);
}

function showWork() {
  const examples = languages[work.lang];
  byId('lang').value = work.lang;
  for (const id of ['target', 'view', 'stalls', 'shape']) byId(id).value = work[id];
  byId('optimise').checked = work.optimise;
  byId('input').value = work.input;
  byId('example').replaceChildren(new Option('Examples…', ''), ...Object.keys(examples).map(name => new Option(name)));
  document.documentElement.dataset.theme = work.theme;
  editor.swapDoc(CodeMirror.Doc(work.texts[work.lang] ?? Object.values(examples)[0] ?? '', modeOf(work.lang)));
  changed(false);
}

function open({text, ...settings}) {
  Object.assign(work, settings);
  work.texts[work.lang] = text;
}

// The fragment is then taken out of the address, or a reload would bring the link's text back over the user's edits.
function start() {
  const hasLink = location.hash.length > 1;
  const linked = hasLink && drafts.fromLink(location.hash.slice(1));
  const isKnown = linked && Object.hasOwn(languages, linked.lang);
  if (isKnown) open(linked);
  history.replaceState(null, '', location.pathname);
  showWork();
  if (hasLink && !isKnown) tell('this link is damaged; was it cut short?');
}

function bind(id, event, read, pause) {
  byId(id).addEventListener(event, ({target}) => {
    work[id] = read(target);
    changed(true, pause);
  });
}

byId('lang').replaceChildren(...Object.keys(languages).map(name => new Option(name)));
byId('lang').onchange = ({target}) => {
  work.lang = target.value;
  showWork();
};
byId('example').onchange = ({target}) => {
  if (target.value) editor.setValue(languages[work.lang][target.value]);
};
byId('theme').onclick = () => {
  document.documentElement.dataset.theme = work.theme = work.theme === 'dark' ? 'light' : 'dark';
  drafts.save(work, true);
};
for (const id of ['target', 'view', 'stalls']) bind(id, 'change', select => select.value);
bind('shape', 'input', field => field.value, PAUSE_BEFORE_BUILDING);
bind('optimise', 'change', box => box.checked);
bind('input', 'input', area => area.value, PAUSE_BEFORE_BUILDING);
editor.on('changes', () => changed(true, PAUSE_BEFORE_BUILDING));
byId('diff').onclick = () => compare(program());
byId('download').onclick = () => download(program()).catch(failure => tell(failure.message));
byId('share').onclick = () => share(program());
addEventListener('hashchange', start);

// The named file is opened once in a tab, and again if the server has since been started with another.
if (file && file.text !== saved?.fileText) open({...file, fileText: file.text});
start();
