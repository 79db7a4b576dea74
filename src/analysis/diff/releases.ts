import { BEHAVIOURS_BY_TOPIC, hasBehaviour, rowOf, type Behaviour } from '../../catalog/behaviours/behaviours';
import { SENTENCES } from '../../catalog/behaviours/sentences';
import { describeBound, isOlder, knownVersions, versionOf } from '../../catalog/releases';
import { runtimeNameOf, type Target } from '../../catalog/target';
import type { LoadedConfig } from '../../config/model';
import { listOf } from '../../text/phrase';
import { WEIGHTS } from '../upgrade/answer';
import { meetingsOf, placesFor, type Meeting } from '../upgrade/meetings';
import { RUNTIME_DIFFERENCES } from '../upgrade/runtimes';
import type { Change } from './change';

const MOST_APPENDERS_NAMED = 4;

/** Says whether a behaviour comes or goes on the way from one build to another, and with which release. */
function leadOf(behaviour: Behaviour, from: Target, to: Target): string {
  const comes = hasBehaviour(to, behaviour);
  const isAsAtEnd = (log4net: Target['log4net']): boolean => hasBehaviour({ ...to, log4net }, behaviour) === comes;
  if (isAsAtEnd(from.log4net)) return `${comes ? 'On' : 'Not on'} ${runtimeNameOf(to)}`;
  const end = versionOf(to.log4net);
  const versions = knownVersions();
  if (isOlder(to.log4net, from.log4net)) {
    const bound = versions.find((version) => isOlder(end, version) && !isAsAtEnd(version)) ?? end;
    return `${comes ? 'Back (gone' : 'Gone (new'} in ${describeBound(bound)})`;
  }
  const last = versions.findLastIndex((version) => isOlder(version, end) && !isAsAtEnd(version));
  return `${comes ? 'New' : 'Gone'} in ${describeBound(versions[last + 1] ?? end)}`;
}

/** An appender whose type one build lacks is reported as that, and not with all that its type does otherwise. */
function inBoth(configs: readonly LoadedConfig[], meetings: Meeting[]): Meeting[] {
  const lacking = configs.flatMap(({ configuration }) =>
    configuration.appenders.flatMap(({ origin, name }) => (origin === 'unknown' ? name : [])),
  );
  return meetings.filter(({ appender, isCatalogUse }) => isCatalogUse || !appender || !lacking.includes(appender.name));
}

/** One change for all the places that meet a difference. It names those to which the difference matters most. */
function changeFor(sentence: string, meetings: readonly Meeting[], behaviour?: Behaviour): Change[] {
  const weight = WEIGHTS.find((one) => meetings.some((meeting) => meeting.weight === one));
  if (!weight) return [];
  const namesOf = (some: readonly Meeting[]): string[] => [...new Set(some.flatMap((one) => one.appender?.name ?? []))];
  const names = namesOf(meetings.filter((meeting) => meeting.weight === weight));
  const shown = MOST_APPENDERS_NAMED - 1;
  const named =
    names.length > MOST_APPENDERS_NAMED ? [...names.slice(0, shown), `${names.length - shown} more`] : names;
  const text = names.length > 0 ? `${sentence} (${listOf(named)})` : sentence;
  const appender = names.length === 1 ? names[0] : undefined;
  return [{ kind: 'release', text, weight, behaviour, appender, appenders: namesOf(meetings) }];
}

/** The differences between the two builds of log4net that either config can meet. */
export function releaseChanges(before: LoadedConfig, after: LoadedConfig): Change[] {
  const configs = [before, after];
  const met = (places: (config: LoadedConfig) => Meeting[]): Meeting[] => inBoth(configs, configs.flatMap(places));
  const behaviours = Object.values(BEHAVIOURS_BY_TOPIC).flatMap((rows) => Object.keys(rows) as Behaviour[]);
  const ofBuilds = behaviours
    .filter((behaviour) => hasBehaviour(before.host, behaviour) !== hasBehaviour(after.host, behaviour))
    .flatMap((behaviour) => {
      const { isUnrecorded } = rowOf(behaviour);
      const lead = leadOf(behaviour, before.host, after.host) + (isUnrecorded ? ', not recorded' : '');
      const meetings = met((config) => meetingsOf(config, behaviour));
      return changeFor(`${lead}: ${SENTENCES[behaviour]}`, meetings, behaviour);
    });
  const ofRuntimes = (before.host.runtime === after.host.runtime ? [] : RUNTIME_DIFFERENCES).flatMap(
    ({ says, answer }) =>
      changeFor(
        says,
        met((config) => placesFor(config, answer)),
      ),
  );
  return [...ofBuilds, ...ofRuntimes];
}
