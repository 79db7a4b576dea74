import { isDropped, totalOf, type Tally } from '../analysis/routing/deliveries';
import type { Run } from '../analysis/run/run';
import { shortName } from '../catalog/catalog';
import type { Target } from '../catalog/target';
import { ROLLING_APPENDER } from '../catalog/types/files';
import { idOf } from '../config/lookup';
import type { AppenderConfig, Component } from '../config/model';
import { canForward } from '../config/read-appender';
import { unknownsOf } from '../config/unknowns';
import { numberOf, settingOf, textOf } from '../config/values';
import { cardOrder, wiringOf } from './card-order';
import { intakeOf } from './intake';
import type { AppenderCard } from './view-model';

const DESTINATIONS = ['file', 'to', 'remoteAddress', 'logName', 'sink', 'recipient'];

export function labelOf({ type, typeName }: Component): string {
  return type?.label ?? (shortName(typeName) || 'No type');
}

function rollingOf(appender: AppenderConfig, target: Target): string | undefined {
  if (appender.type?.name !== ROLLING_APPENDER) return undefined;
  const style = (settingOf(appender, 'rollingStyle')?.resolved ?? 'Composite').trim().toLowerCase();
  if (style === 'date') return 'by date';
  if (style === 'once') return 'at each start';
  const size = settingOf(appender, 'maxFileSize')?.resolved ?? textOf(appender, 'maximumFileSize', target);
  const backups = numberOf(appender, 'maxSizeRollBackups', target) ?? 0;
  return `${style === 'size' ? '' : 'by date, '}${size}${backups > 0 ? `\u00a0×\u00a0${backups}` : ''}`;
}

function statusOf({ state, origin }: AppenderConfig): AppenderCard['status'] {
  if (state === 'shadowed') return 'name taken';
  if (state === 'unused') return 'not attached';
  if (state === 'failed') return 'not loaded';
  return origin === 'foreign' ? 'not simulated' : undefined;
}

/** A value that rests on something unknown is shown as it is written, since `${TMP}\a.log` is not `\a.log`. */
function destinationOf(appender: AppenderConfig): string | undefined {
  return DESTINATIONS.map((name) => settingOf(appender, name))
    .map((setting) => (unknownsOf(setting).length > 0 ? (setting?.text ?? setting?.resolved) : setting?.resolved))
    .find(Boolean);
}

export function appenderCards(run: Run, deliveries: ReadonlyMap<string, Tally[]>): AppenderCard[] {
  const { configuration, host } = run;
  const places = new Map(cardOrder(wiringOf(configuration)).map((card, place) => [card, place]));
  return configuration.appenders.map((appender, index) => {
    const id = idOf(configuration, appender);
    const arrived = id.nth === 0 ? (deliveries.get(appender.name) ?? []) : [];
    const kept = arrived.filter(({ fate }) => !isDropped(fate));
    return {
      id,
      summary: [labelOf(appender), rollingOf(appender, host)].filter(Boolean).join(' · '),
      destination: destinationOf(appender),
      takes: intakeOf(appender, configuration, host),
      place: places.get(index) ?? index,
      canForward: canForward(appender),
      forwardsTo: appender.refs.filter((ref) => ref.followed && ref.target).map(({ name }) => name),
      status: statusOf(appender),
      received: totalOf(kept),
      held: totalOf(kept.filter(({ fate }) => fate === 'held')),
    };
  });
}
