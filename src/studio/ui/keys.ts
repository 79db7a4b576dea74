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
