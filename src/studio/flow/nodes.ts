import type { LoggerNode, Subject } from '../../analysis/view-model';

/** Names a logger or an appender among the things drawn. */
export function keyOf(subject: Subject): string {
  if ('logger' in subject) return subject.logger === null ? 'root' : `logger:${subject.logger}`;
  return 'appender' in subject ? `appender:${subject.nth ?? 0}:${subject.appender}` : 'repository';
}

export function allLoggers(node: LoggerNode): LoggerNode[] {
  return [node, ...node.children.flatMap(allLoggers)];
}

/** The type of a dragged logger's name, as JSON. */
export const LOGGER_DRAG = 'application/x-log4net-logger';
