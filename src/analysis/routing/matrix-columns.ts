import type { Host } from '../../config/host';
import { appendersLeadingTo, isWriter } from '../../config/lookup';
import type { Configuration } from '../../config/model';
import { sends } from '../../engine/appenders/appender';
import { appenderKindOf } from '../../engine/appenders/kinds';
import { obstaclesOf } from '../../engine/probe';
import { appenderDoubts, describeDoubts, failureDoubts, type Doubt } from './doubts';

/** What holds for one appender of the matrix, whichever logger an event comes from. */
export interface Column {
  name: string;
  /** It is "cannot write" or "cannot send" when no event gets out of the appender. */
  failure?: string;
  /** What stands under the appender's name: why it fails, or how far it is simulated. */
  note?: string;
  /** The appender and the forwarders that lead to it, each with the doubts about what it takes. */
  way: { name: string; doubts: Doubt[] }[];
}

export function columnsOf(configuration: Configuration, host: Host): Column[] {
  const obstacles = obstaclesOf(configuration, host);
  const writers = new Map(configuration.appenders.filter(isWriter).map((appender) => [appender.name, appender]));
  return [...writers].map(([name, appender]): Column => {
    const way = [...appendersLeadingTo(configuration, appender)].map((one) => ({
      name: one.name,
      doubts: appenderDoubts(one),
    }));
    const isSender = sends(appenderKindOf(appender));
    const obstacle = obstacles.get(name);
    if (obstacle === undefined) {
      if (appender.origin === 'foreign') return { name, way, note: 'not simulated' };
      return { name, way, note: isSender ? 'sent; arrival is not simulated' : undefined };
    }
    const failure = `cannot ${isSender ? 'send' : 'write'}`;
    const unknowns = describeDoubts(failureDoubts(appender));
    return { name, way, failure, note: `${failure}: ${obstacle}${unknowns && `, which rests on ${unknowns}`}` };
  });
}
