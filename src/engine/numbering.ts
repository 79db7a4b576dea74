import type { Step } from './scenario';

const GROUP = 1000;

/** The message of a step whose events each put their number in place of its `{n}`. */
export function numberedMessageOf(step: Step | undefined): string | undefined {
  if (!step || !('log' in step) || step.repeat === undefined || step.log.object !== undefined) return undefined;
  return step.log.message?.includes('{n}') ? step.log.message : undefined;
}

/**
 * Gives the messages of a repeated event, with each `{n}` replaced by the event's number. Turning numbers into text is
 * slow, so with a single `{n}` the last three digits come from a table, and the rest is made once in a thousand events.
 */
export function numbering(text: string): (n: number) => string {
  const pieces = text.split('{n}');
  const [before = '', after = ''] = pieces;
  if (pieces.length !== 2) return (n) => pieces.join(String(n));
  let tails: string[] | undefined;
  let lastThousands = 0;
  let head = '';
  return (n) => {
    if (n < GROUP) return before + n + after;
    const rest = n % GROUP;
    const thousands = (n - rest) / GROUP;
    if (thousands !== lastThousands) {
      lastThousands = thousands;
      head = before + thousands;
    }
    tails ??= Array.from({ length: GROUP }, (_, digits) => String(digits).padStart(3, '0') + after);
    return head + (tails[rest] ?? '');
  };
}
