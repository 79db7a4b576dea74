import { basePathOf } from '../../config/file-settings';
import type { Answer } from './answer';
import type { AppenderFacts } from './appender-facts';

function sharesFile({ appender, config, host, writesFile, lockingModel }: AppenderFacts): boolean {
  const path = writesFile && lockingModel !== 'MinimalLock' ? basePathOf(appender, host) : undefined;
  return (
    path !== undefined &&
    config.configuration.appenders.some(
      (other) => other !== appender && other.state === 'built' && basePathOf(other, host) === path,
    )
  );
}

/** What log4net leaves to the runtime, where .NET and .NET Framework differ in any release. */
export const RUNTIME_DIFFERENCES: readonly { says: string; answer: Answer }[] = [
  {
    says: 'The runtimes write empty elements and unusual characters differently in XML.',
    answer: (it) => it.hasXmlLayout && 'minor',
  },
  {
    says: 'On Linux, .NET lets two appenders write over each other in one file, and Mono refuses the second.',
    answer: (it) => it.host.os === 'linux' && sharesFile(it) && 'major',
  },
  {
    says: 'A double that is logged as an object has up to 17 digits on .NET, and 15 on .NET Framework.',
    answer: (it) => it.layouts.length > 0 && 'rare',
  },
  {
    says: 'The runtimes match a few unusual characters differently.',
    answer: (it) => it.sets('regexToMatch', 'stringToMatch') && 'rare',
  },
];
