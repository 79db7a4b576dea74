import type { EventSpec } from '../../engine/scenario';

/** Matches the type that starts the text of an exception, such as `System.IO.IOException: `, at `lastIndex`. */
const EXCEPTION_TYPE = /[\w.+]{0,200}Exception(?:`\d\[[^\n:]{0,400}\])?(?: \([^\n)]{1,20}\))?(?:: |:?$)/my;
/** Matches a frame of a stack trace in any of .NET's languages, or the line between two stack traces. */
const STACK_FRAME = /^(?: {2,3}\p{L}{1,12} [^\s(]{1,500} ?\(|\s{0,4}--->? )/u;

export function startsException(text: string, at = 0): boolean {
  EXCEPTION_TYPE.lastIndex = at;
  return EXCEPTION_TYPE.test(text);
}

export const isFrame = (text: string): boolean => STACK_FRAME.test(text);

export function parseException(text: string): EventSpec['exception'] {
  const lines = text.split('\n');
  const stackAt = lines.findIndex(isFrame);
  const head = (stackAt < 0 ? lines : lines.slice(0, stackAt)).join('\n');
  const [, type, message = head] = /^([^\s:]+)(?: \(\S+\))?(?:: ([^]*))?$/.exec(head) ?? [];
  return { type, message, stackTrace: stackAt < 0 ? undefined : lines.slice(stackAt).join('\n') };
}
