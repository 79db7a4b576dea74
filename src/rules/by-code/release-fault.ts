import { rollingConfig } from '../framework/example-configs';
import { defineRule } from '../framework/rule';

// The faults are listed in ../faults/. They are sought last, since another rule may have reported one already.
const lockedBy = (lock: string): string =>
  rollingConfig(
    '<rollingStyle value="Size" />',
    '<maxSizeRollBackups value="10" />',
    `<lockingModel type="log4net.Appender.FileAppender+${lock}" />`,
  );

export const releaseFault = defineRule({
  code: 'release-fault',
  topic: 'host',
  severity: 'warning',
  summary: 'The config meets a fault of the chosen release, which a later release does not have.',
  explanation:
    'Some releases of log4net lose, damage or misplace logs with a config that is right. For example, 2.0.3 writes ' +
    'nothing more after a roll under an `InterProcessLock`, and 2.0.8 on .NET expands no `${NAME}`. The message ' +
    'names the first release without the fault, and a way round it if there is one. It says so when the fault is ' +
    "known only from log4net's source. Where another rule already reports the effect, that rule names the release. " +
    'A fault that needs a race between threads, or that any config would meet, is not reported.',
  examples: {
    faulty: lockedBy('InterProcessLock'),
    sound: lockedBy('MinimalLock'),
    host: { log4net: '2.0.3', runtime: 'netfx' },
  },
});
