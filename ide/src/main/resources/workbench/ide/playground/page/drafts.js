// Keeps the user's work: for this tab across a reload, for the next visit, and in a link.

const KEY = 'workbench';
const LINK_VERSION = 1;

// Storage can be switched off or full. The page then works on without it.
function read(storage) {
  try {
    return JSON.parse(window[storage].getItem(KEY));
  } catch {
    return null;
  }
}

export const ofThisTab = () => read('sessionStorage');
export const ofLastVisit = () => read('localStorage');

// Only what the user has edited replaces the last visit's work. Merely opening a link or a file does not.
export function save(work, isEdited) {
  try {
    sessionStorage.setItem(KEY, JSON.stringify(work));
    if (isEdited) localStorage.setItem(KEY, JSON.stringify(work));
    return true;
  } catch {
    return false;
  }
}

export function toLink(program) {
  const bytes = new TextEncoder().encode(JSON.stringify({version: LINK_VERSION, ...program}));
  const encoded = btoa(Array.from(bytes, byte => String.fromCharCode(byte)).join(''));
  return `${location.origin}/#${encoded.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

export function fromLink(fragment) {
  try {
    const bytes = Uint8Array.from(atob(fragment.replaceAll('-', '+').replaceAll('_', '/')), c => c.charCodeAt(0));
    const {version, lang, text, input, target, optimise} = JSON.parse(new TextDecoder().decode(bytes));
    const isWhole = version === LINK_VERSION && [lang, text, input, target].every(field => typeof field === 'string');
    return isWhole ? {lang, text, input, target, optimise: optimise === true} : null;
  } catch {
    return null;
  }
}
