// Keeps the user's work as named drafts. Each has a key of its own, so two tabs never write over each other's.

const PREFIX = 'workbench.draft.';
const CURRENT = 'workbench.current';
const FILE = 'workbench.file';
const SETTINGS = 'workbench.settings';

// An earlier release kept one text for each language under the first key. The second has what was taken over from it.
const OLD = 'workbench';
const OLD_TAKEN = 'workbench.taken';

// Storage can be switched off or full. The page then works on without it.
function read(storage, key) {
  try {
    return JSON.parse(window[storage].getItem(key));
  } catch {
    return null;
  }
}

function write(storage, key, value) {
  try {
    window[storage].setItem(key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

function keys() {
  try {
    return Object.keys(localStorage).filter(key => key.startsWith(PREFIX));
  } catch {
    return [];
  }
}

// The latest first.
export const all = () => keys().map(key => read('localStorage', key)).filter(draft => typeof draft?.text === 'string').sort((a, b) => b.savedAt - a.savedAt);
export const stored = id => read('localStorage', PREFIX + id);
export const remove = id => localStorage.removeItem(PREFIX + id);

// What this tab shows, which may be an example or a link that has not been edited, and so is no draft yet.
export const ofThisTab = () => read('sessionStorage', CURRENT);
export const keepForThisTab = draft => write('sessionStorage', CURRENT, draft);

export function isNewToThisTab(fileText) {
  const isNew = read('sessionStorage', FILE) !== fileText;
  write('sessionStorage', FILE, fileText);
  return isNew;
}

export const settings = () => read('localStorage', SETTINGS);
export const keepSettings = chosen => write('localStorage', SETTINGS, chosen);

export function freeName(wanted, id) {
  const taken = new Set(all().filter(other => other.id !== id).map(other => other.name));
  const [, stem, extension] = wanted.match(/^(.*?)(?: \(\d+\))?(\.\w+)?$/s);
  let name = wanted;
  for (let number = 2; taken.has(name); number++) name = `${stem} (${number})${extension ?? ''}`;
  return name;
}

// If another tab has saved the draft since this one did, both versions are kept, and this one gets a new name.
export function save(draft) {
  const current = draft.id && stored(draft.id);
  const isForked = Boolean(current) && current.revision !== draft.revision;
  if (!current || isForked) Object.assign(draft, {id: crypto.randomUUID(), name: freeName(draft.name)});
  const next = {...draft, revision: crypto.randomUUID(), savedAt: Date.now()};
  const isKept = write('localStorage', PREFIX + draft.id, next);
  if (isKept) Object.assign(draft, next);
  return {isKept, isForked};
}

// Makes a draft of each text that the earlier release kept, and returns what that release last showed.
export function takeOverOldWork(isExample, nameFor) {
  let shown = null;
  for (const storage of ['localStorage', 'sessionStorage']) {
    const old = read(storage, OLD);
    if (!old?.texts || JSON.stringify(old) === JSON.stringify(read(storage, OLD_TAKEN))) continue;
    const {texts, input = '', target = 'acc', optimise = true, theme} = old;
    let isAllKept = true;
    for (const [lang, text] of Object.entries(texts)) {
      const draft = all().find(other => other.lang === lang && other.text === text) ?? {name: nameFor(lang), lang, text, input, target, optimise};
      if (!draft.id && !isExample(lang, text)) isAllKept &&= save(draft).isKept;
      if (lang === old.lang) shown = draft;
    }
    if (theme) keepSettings({theme, ...settings()});
    if (isAllKept) write(storage, OLD_TAKEN, old);
  }
  return shown;
}
