import { KEYS, MOD } from '../../ui/keys';

/** The shortcuts are grouped by where they work. The guide lists the main ones too. */
export const SHORTCUTS: Record<string, [action: string, ...keys: string[]][]> = {
  Anywhere: [
    ['Find a command', KEYS.palette],
    ['Next or previous pane', 'F6', 'Shift+F6'],
    ['Undo or redo', KEYS.undo, KEYS.redo],
    ['Save to the file', KEYS.save],
    ['This list, outside a field', KEYS.shortcuts],
  ],
  'Forms and lists': [
    ['Apply or drop what you typed', 'Enter', 'Esc'],
    ['Move in a list, a tree or tabs', '↑', '↓', '←', '→'],
    ['Complete a pattern', 'Ctrl+Space'],
    ['Move a filter, from its handle', '↑', '↓'],
    ['Resize, from a divider', '←', '→'],
  ],
  Flow: [
    ['Rename', 'F2'],
    ['Delete', 'Delete'],
    ['Open the menu', 'Shift+F10'],
    ['Clear the lighting', 'Esc'],
  ],
  XML: [
    ['Leave the editor', 'F6', 'Esc, then Tab'],
    ['Complete', 'Ctrl+Space'],
    ['Next problem', 'F8'],
    ['Fix the problem', `${MOD}.`],
    ['Rename an appender', 'F2'],
    ['Definition or references', 'F12', 'Shift+F12'],
    ['Outline', `${MOD}Shift+O`],
    ['Find', `${MOD}F`],
  ],
  Events: [
    ['Fire, from the message', 'Enter'],
    ['Edit the step', 'Enter'],
    ['Duplicate the step', KEYS.duplicateStep],
    ['Move the step', 'Alt+↑', 'Alt+↓'],
    ['Remove the step', 'Delete'],
    ['Select no event', 'Esc'],
  ],
};
