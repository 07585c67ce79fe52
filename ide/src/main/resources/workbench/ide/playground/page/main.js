// Ties the page together: what the user types is saved, compiled and loaded into the machine.

import {compare, download, pickFile, saveFile, share} from './actions.js';
import {ask, askUser, byId} from './common.js';
import * as drafts from './drafts.js';
import {fromLink} from './links.js';
import {showListing} from './listing.js';
import {load, look} from './machine.js';
import {defineDescribedMode, modeOf} from './modes.js';
import {editor, refreshPanes, showBuild} from './panes.js';

const PAUSE_BEFORE_BUILDING = 250;
const BLANK = {text: '', input: '', target: 'acc', optimise: true, view: 'plain', stalls: 'needed', shape: '4,2,2'};
const tell = message => byId('notice').textContent = message;
const {languages, extensions, syntax, withHardware, own, file} = await ask('start');
for (const [name, text] of Object.entries(syntax)) defineDescribedMode(name, text);

// A machine of the user's own is known only to the server that was started with it.
const isKnown = draft => Boolean(draft) && Object.hasOwn(languages, draft.lang);
const untitled = lang => `untitled${extensions[lang] ?? ''}`;
const oldWork = drafts.takeOverOldWork((lang, text) => Object.values(languages[lang] ?? {}).includes(text), untitled);
const settings = {theme: matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light', radix: 'd', ...drafts.settings()};

// What is being shown. It has an id once it has been edited, and is a draft from then on.
let work;
let timer;
let builds = 0;

function program() {
  const {lang, text, input, target, optimise} = work;
  return {lang, text, input, target, optimise};
}

const view = () => withHardware.includes(work.lang) ? work.view : 'plain';

async function build(startsRun = true) {
  const number = ++builds;
  const asked = program();
  try {
    const answer = await ask('build', {...asked, radix: settings.radix});
    if (number !== builds) return;
    if (answer.isMachine !== undefined) document.body.dataset.machine = answer.isMachine;
    showBuild(answer, asked.target);
    showListing(answer.listing);
    const runs = answer.isMachine !== undefined;
    await (startsRun ? load(runs ? {...asked, view: view(), stalls: work.stalls, shape: work.shape} : null) : look());
  } catch (failure) {
    tell(failure.message);
  }
  if (number === builds) document.body.ariaBusy = 'false';
}

function showDrafts() {
  const label = draft => `${draft.name}${isKnown(draft) ? '' : ` (${draft.lang})`}`;
  const unsaved = work.id && drafts.stored(work.id) ? [] : [new Option(`${work.name} (not edited)`, '')];
  byId('drafts').replaceChildren(...unsaved, ...drafts.all().map(draft => new Option(label(draft), draft.id)));
  byId('drafts').value = unsaved.length ? '' : work.id;
  byId('delete').disabled = unsaved.length > 0;
}

function keep() {
  const {isKept, isForked} = drafts.save(work);
  work.isAtRisk = !isKept;
  tell(!isKept ? 'this browser is not keeping your work; save it as a file' : isForked ? `another tab has changed this draft, so yours is now ${work.name}` : '');
}

function changed(isEdited, pause = 0) {
  document.body.dataset.view = view();
  byId('view-label').hidden = !withHardware.includes(work.lang);
  if (isEdited) keep();
  drafts.keepForThisTab(work);
  showDrafts();
  document.body.ariaBusy = 'true';
  builds++;
  clearTimeout(timer);
  timer = setTimeout(build, pause);
}

function show(next) {
  if (work?.isAtRisk && !confirm('This browser could not keep your text. Leave it all the same?')) next = work;
  work = {...BLANK, ...next};
  tell('');
  byId('lang').value = work.lang;
  for (const id of ['target', 'view', 'stalls', 'shape', 'input']) byId(id).value = work[id];
  byId('optimise').checked = work.optimise;
  byId('example').replaceChildren(new Option('Examples…', ''), ...Object.keys(languages[work.lang]).map(name => new Option(name)));
  editor.swapDoc(CodeMirror.Doc(work.text, modeOf(work.lang)));
  changed(false);
}

function example(lang, name = Object.keys(languages[lang])[0]) {
  const {target, optimise, view: hardware, stalls, shape} = work ?? BLANK;
  return {name: name ?? untitled(lang), lang, text: languages[lang][name] ?? '', target, optimise, view: hardware, stalls, shape};
}

const latestIn = lang => drafts.all().find(draft => draft.lang === lang) ?? example(lang);

// The fragment is then taken out of the address, or a reload would show the link again and not the user's edits.
function openLink(otherwise) {
  const hasLink = location.hash.length > 1;
  const linked = hasLink && fromLink(location.hash.slice(1));
  history.replaceState(null, '', location.pathname);
  show(isKnown(linked) ? {name: `shared${extensions[linked.lang]}`, ...linked} : otherwise);
  if (hasLink && !isKnown(linked)) tell('this link is damaged; was it cut short?');
}

// The named file is opened once in a tab, and again if the server has since been started with another.
function firstWork() {
  const kept = drafts.ofThisTab();
  if (file && drafts.isNewToThisTab(file.text)) return file;
  if (isKnown(kept)) return kept;
  return own ? latestIn(own) : [oldWork, ...drafts.all()].find(isKnown) ?? example('lisp');
}

function bind(id, event, read, pause) {
  byId(id).addEventListener(event, ({target}) => {
    work[id] = read(target);
    changed(Boolean(work.id) || id === 'input', pause);
  });
}

function applySettings() {
  document.documentElement.dataset.theme = settings.theme;
  byId('radix').value = settings.radix;
}

function choose(setting, value) {
  settings[setting] = value;
  drafts.keepSettings(settings);
  applySettings();
}

function onClick(id, action) {
  byId(id).onclick = async () => {
    if (byId('menu').matches(':popover-open')) byId('menu').hidePopover();
    try {
      await action();
    } catch (failure) {
      tell(failure.message);
    }
  };
}

byId('lang').replaceChildren(...Object.keys(languages).map(name => new Option(name)));
byId('lang').onchange = ({target}) => show(latestIn(target.value));
byId('example').onchange = ({target}) => target.value && show(example(work.lang, target.value));
byId('drafts').onchange = ({target}) => {
  const draft = drafts.stored(target.value);
  if (isKnown(draft)) show(draft);
  else if (draft) show({...draft, id: undefined, lang: work.lang});
  else showDrafts();
};
byId('radix').onchange = ({target}) => {
  choose('radix', target.value);
  if (document.body.ariaBusy !== 'true') build(false);
};
byId('file').onchange = async ({target}) => {
  try {
    if (target.files.length) show(await pickFile(target.files[0], work.lang));
  } catch (failure) {
    tell(failure.message);
  }
  target.value = '';
};
for (const tab of document.querySelectorAll('input[name=tab]')) {
  tab.onchange = () => {
    document.body.dataset.tab = tab.value;
    refreshPanes();
  };
}
for (const id of ['target', 'view', 'stalls']) bind(id, 'change', select => select.value);
bind('shape', 'input', field => field.value, PAUSE_BEFORE_BUILDING);
bind('optimise', 'change', box => box.checked);
bind('input', 'input', area => area.value, PAUSE_BEFORE_BUILDING);
editor.on('changes', () => {
  work.text = editor.getValue();
  changed(true, PAUSE_BEFORE_BUILDING);
});
onClick('theme', () => choose('theme', settings.theme === 'dark' ? 'light' : 'dark'));
onClick('new', () => show({name: untitled(work.lang), lang: work.lang}));
onClick('open', () => byId('file').click());
onClick('save', () => saveFile(/\.\w+$/.test(work.name) ? work.name : work.name + extensions[work.lang], work.text));
onClick('rename', async () => {
  const name = (await askUser('Rename this draft', 'Rename', work.name))?.trim();
  if (!name) return;
  work.name = drafts.freeName(name, work.id);
  keep();
  drafts.keepForThisTab(work);
  showDrafts();
});
onClick('delete', async () => {
  if (await askUser(`Delete ${work.name} for good?`, 'Delete') === null) return;
  drafts.remove(work.id);
  show(latestIn(work.lang));
});
onClick('diff', () => compare(program()));
onClick('download', () => download({...program(), own: true}, work.name));
onClick('download-target', () => download(program(), work.name));
onClick('share', () => share(program()));
addEventListener('hashchange', () => openLink(work));
addEventListener('storage', showDrafts);
addEventListener('beforeunload', event => work.isAtRisk && event.preventDefault());

applySettings();
openLink(firstWork());
