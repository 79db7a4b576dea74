import { appendsToFile, fullPathOf } from '../../config/file-settings';
import type { Appender } from './appender';
import { LogFile } from './log-file';
import type { Sink } from './sink';

/** Only code can give a TextWriterAppender its writer. */
export function writerless(_: Appender, reason = 'only code can give it a writer'): Sink {
  return { obstacle: () => reason, append: () => undefined };
}

export function plainFile(appender: Appender): Sink {
  const given = appender.text('file');
  if (given === undefined) {
    appender.report('warning', `${appender.config.name} has no file.`);
    return writerless(appender, 'it has no file');
  }
  const file = new LogFile(appender);
  const open = (): void => file.open(fullPathOf(given, appender.host), appendsToFile(appender.config));
  open();
  return {
    obstacle() {
      if (file.problem) open();
      return file.problem;
    },
    append: (event) => file.append([event]),
    appendAll: (events) => file.append(events),
    close: () => file.close(),
    crash: () => file.crash(),
  };
}
