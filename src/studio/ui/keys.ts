/** The modifier of shortcuts, as this computer labels it. */
export const MOD = /Mac|iPhone|iPad/.test(navigator.userAgent) ? '⌘' : 'Ctrl+';

export const KEYS = {
  palette: `${MOD}K`,
  shortcuts: '?',
  save: `${MOD}S`,
  undo: `${MOD}Z`,
  redo: `${MOD}Shift+Z`,
  duplicateStep: `${MOD}D`,
};

/** A character of another script, or a key that an input method has taken. */
const NOT_LATIN = /[^\p{ASCII}\p{Script=Latin}]|^Process$/u;

/**
 * The key of a shortcut, in lower case. On a Latin layout, such as Dvorak or AZERTY, that is the letter that the key
 * types. On any other it is the Latin letter that is also printed on the key, which is that of the US layout. Autofill sends
 * events that have no key.
 */
export function shortcutKey({ key = '', code = '' }: { key?: string; code?: string }): string {
  // This is the Arabic question mark.
  if (key === '؟') return '?';
  const printed = NOT_LATIN.test(key) ? /^Key([A-Z])$/.exec(code)?.[1] : undefined;
  return (printed ?? key).toLowerCase();
}
