import type { Subject } from '../../config/lookup';
import { freeName } from '../../text/free-name';
import type { AppenderCard, LoggerNode } from '../../views/view-model';

/** Returns a key that tells a logger or an appender from all others. */
export function keyOf(subject: Subject): string {
  if ('logger' in subject) return subject.logger === null ? 'root' : `logger:${subject.logger}`;
  return 'appender' in subject ? `appender:${subject.nth ?? 0}:${subject.appender}` : 'repository';
}

export function allLoggers(node: LoggerNode): LoggerNode[] {
  return [node, ...node.children.flatMap(allLoggers)];
}

export function freeAppenderName(base: string, cards: AppenderCard[]): string {
  return freeName(base, (name) => cards.some(({ id }) => id.appender === name));
}
