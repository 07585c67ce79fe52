// A link carries a whole program in its fragment.

const LINK_VERSION = 1;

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
