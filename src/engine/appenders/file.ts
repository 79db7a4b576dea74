import { hasBehaviour } from '../../catalog/behaviours/behaviours';
import { appendsToFile, fullPathOf, lockOf } from '../../config/file-settings';
import type { Appender, AppenderKinds } from './appender';
import { LogFile } from './log-file';
import { blocked, type Sink } from './sink';

function plainFile(appender: Appender): Sink {
  const given = appender.text('file');
  if (given === undefined) {
    // InterProcessLock names its mutex after the file.
    const needsName =
      lockOf(appender.config) === 'InterProcessLock' && hasBehaviour(appender.host, 'namesMutexAtStart');
    const fails = needsName || hasBehaviour(appender.host, 'failsWithoutFile');
    appender.report(fails ? 'error' : 'warning', `${appender.config.name} has no file.`);
    return blocked('it has no file');
  }
  const file = new LogFile(appender);
  const appends = appendsToFile(appender.config);
  let name = given;
  let path = fullPathOf(name, appender.host);
  function open(): void {
    file.because('appendToFile is false');
    file.open(path, appends);
  }
  open();
  return {
    obstacle() {
      if (file.problem) open();
      return file.problem;
    },
    append: (event) => file.append([event]),
    appendAll: (events) => file.append(events),
    bulk: {
      prepare: () => ({ room: Infinity, until: Infinity, closedSize: 0 }),
      endOfPeriod: () => Infinity,
      write: (bytes, last) => file.grow(bytes, last),
      restart(newName) {
        if (newName !== name) path = fullPathOf(newName, appender.host);
        name = newName;
        file.reset();
        open();
        return true;
      },
    },
    close: () => file.close(),
    crash: () => file.crash(),
  };
}

export const FILE_KINDS: AppenderKinds = {
  FileAppender: { medium: 'file', start: plainFile },
  TextWriterAppender: { medium: 'text', start: () => blocked('only code can give it a writer') },
};
