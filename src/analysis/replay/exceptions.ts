import type { EventSpec } from '../../engine/scenario';

/** The type that starts the text of an exception, such as `System.IO.IOException: `. Sticky. */
const TYPE = /[\w.+]{0,200}Exception(?:`\d\[[^\n:]{0,400}\])?(?: \([^\n)]{1,20}\))?(?:: |:?$)/my;
/** A frame of a stack, in any language of .NET, or a line between two stacks. */
const FRAME = /^(?: {2,3}\p{L}{1,12} [^\s(]{1,500} ?\(|\s{0,4}--->? )/u;

export function startsException(text: string, at = 0): boolean {
  TYPE.lastIndex = at;
  return TYPE.test(text);
}

export const isFrame = (text: string): boolean => FRAME.test(text);

export function parseException(text: string): EventSpec['exception'] {
  const lines = text.split('\n');
  const stackAt = lines.findIndex(isFrame);
  const head = (stackAt < 0 ? lines : lines.slice(0, stackAt)).join('\n');
  const [, type, message = head] = /^([^\s:]+)(?: \(\S+\))?(?:: ([^]*))?$/.exec(head) ?? [];
  return { type, message, stackTrace: stackAt < 0 ? undefined : lines.slice(stackAt).join('\n') };
}
