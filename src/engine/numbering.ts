import type { Step } from './scenario';

const GROUP = 1000;

/** The message of a step whose events each put their number in place of its `{n}`. */
export function numberedMessageOf(step: Step | undefined): string | undefined {
  if (!step || !('log' in step) || step.repeat === undefined || step.log.object !== undefined) return undefined;
  return step.log.message?.includes('{n}') ? step.log.message : undefined;
}

/**
 * The messages of a repeated event, with each `{n}` replaced by the number. Turning numbers into text is a tenth of
 * a long run, so with one `{n}`, the last three digits are made once and the rest once in a thousand.
 */
export function numbering(text: string): (n: number) => string {
  const pieces = text.split('{n}');
  const [before = '', after = ''] = pieces;
  if (pieces.length !== 2) return (n) => pieces.join(String(n));
  let tails: string[] | undefined;
  let [lastGroup, head] = [0, ''];
  return (n) => {
    if (n < GROUP) return before + n + after;
    const rest = n % GROUP;
    if (n - rest !== lastGroup) [lastGroup, head] = [n - rest, before + (n - rest) / GROUP];
    tails ??= Array.from({ length: GROUP }, (_, digits) => String(GROUP + digits).slice(1) + after);
    return head + (tails[rest] ?? '');
  };
}
