import type { Command } from './search';

/** Buttons in the rows of a list are left out, since the keyboard reaches them through the list. */
const ACTION_BUTTONS = ':is(.top-bar, main) button:enabled:not(.line-link, .grip, [role=row] *, td *, .editor *)';

/** Safari has checkVisibility only from 17.4. What a closed details element hides may still have a box. */
const isShown = (button: Element): boolean =>
  button.getClientRects().length > 0 && !button.closest('details:not([open]) > :not(summary)');

/**
 * Finds the visible buttons that `known` lacks. They are read from the page because a pane's actions depend on that
 * pane's own state.
 */
export function otherButtons(known: Command[]): Command[] {
  const seen = new Set(['Commands', ...known.map(({ label }) => label)]);
  return [...document.querySelectorAll<HTMLButtonElement>(ACTION_BUTTONS)].flatMap((button) => {
    const label = button.ariaLabel ?? button.textContent.trim();
    if (label === '' || seen.has(label) || !isShown(button)) return [];
    seen.add(label);
    const run = (): void => {
      button.focus();
      button.click();
    };
    return [{ group: button.closest('section[aria-label]')?.ariaLabel ?? 'Studio', label, run }];
  });
}
