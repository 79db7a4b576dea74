import type { Command } from './search';

/** Those in rows of a list are reached through the list. */
const ACTION_BUTTONS = ':is(.top-bar, main) button:enabled:not(.line-link, .grip, [role=row] *, td *, .editor *)';

/**
 * The buttons on the page that `known` lacks. Reading them from the page keeps each pane's actions, which depend on its
 * state, in that pane alone.
 */
export function otherButtons(known: Command[]): Command[] {
  const seen = new Set(['Commands', ...known.map(({ label }) => label)]);
  return [...document.querySelectorAll<HTMLButtonElement>(ACTION_BUTTONS)].flatMap((button) => {
    const label = button.ariaLabel ?? button.textContent.trim();
    if (label === '' || seen.has(label) || !button.checkVisibility()) return [];
    seen.add(label);
    const run = (): void => {
      button.focus();
      button.click();
    };
    return [{ group: button.closest('section[aria-label]')?.ariaLabel ?? 'Studio', label, run }];
  });
}
