import { attributeRange } from '../config/elements';
import type { Component, LoggerConfig, Setting } from '../config/model';
import { insertElement } from '../xml/splice-insert';
import type { Finding } from './diagnostic';
import { safe } from './repairs';
import type { Scope } from './scope';

/** Letter case counts in a path or a pattern, and not in a level, a number or a choice. */
function saySame(a: Setting, b: Setting): boolean {
  if (a.text === undefined || a.isPatternString !== b.isPatternString) return false;
  const keepsCase = a.value?.kind === 'text' || a.value?.kind === 'object';
  return keepsCase ? a.text === b.text : a.text.toLowerCase() === b.text?.toLowerCase();
}

function* repeatsIn({ repairs, lineOf }: Scope, settings: readonly Setting[]): Iterable<Finding> {
  const keyOf = ({ info }: Setting): string | undefined =>
    info?.name === 'maxFileSize' ? 'maximumFileSize' : info?.repeats ? undefined : info?.name;
  const applied = settings.filter((setting) => setting.value && keyOf(setting));
  const winners = new Map(applied.map((setting) => [keyOf(setting), setting]));
  for (const setting of applied) {
    const last = winners.get(keyOf(setting));
    if (!last || last === setting) continue;
    const same = saySame(setting, last);
    const outcome = same
      ? 'to the same value'
      : `and that one wins${last.text === undefined ? '' : `, with "${last.text}"`}`;
    yield {
      code: 'setting-repeated',
      severity: same ? 'hint' : 'warning',
      message: `${setting.name}${setting.text === undefined || same ? '' : `, "${setting.text}" here,`} is set again on line ${lineOf(last.nameRange)}, ${outcome}. Remove one of them.`,
      range: setting.nameRange,
      fixes: [safe(repairs.remove('Remove this one', setting), same), !same && repairs.remove('Keep this one', last)],
    };
  }
}

function redeclared({ repairs, lineOf }: Scope, earlier: LoggerConfig, later: LoggerConfig): Finding {
  const who = later.name === null ? 'Root' : `The logger ${later.name}`;
  const lost = earlier.refs.map(({ name }) => name).filter((name) => !later.refs.some((ref) => ref.name === name));
  const closed =
    earlier.refs.length > 0
      ? ` log4net closes the appenders of the first (${earlier.refs.map(({ name }) => name).join(', ')}), and keeps only those named here.`
      : ' Where the two differ, this one wins.';
  const merge = repairs.custom('Merge the first into this one', (draft) => {
    const kept = [
      ...(later.level === undefined ? earlier.levelSettings.slice(-1) : []),
      ...earlier.refs.filter(({ name }) => lost.includes(name)),
    ];
    const moved = kept.map(({ element: { range } }) => draft.text.slice(range.start, range.end));
    const place = draft.configuration.loggers.indexOf(later) - 1;
    draft.apply(repairs.remove('', earlier).edits());
    for (const xml of moved.reverse())
      draft.apply(insertElement(draft, draft.configuration.loggers[place]?.element ?? later.element, undefined, xml));
    return undefined;
  });
  const message = `${who} is already declared on line ${lineOf(earlier.element.range)}.${closed} Declare it once.`;
  return { code: 'setting-repeated', message, range: attributeRange(later.element, 'name'), fixes: [merge] };
}

export function* repeatedSettings(scope: Scope): Iterable<Finding> {
  const { appenders, loggers, settings } = scope.configuration;
  const objects: Pick<Component, 'settings'>[] = [
    ...appenders,
    ...scope.settings.flatMap(({ setting }) => setting.component ?? []),
  ];
  for (const list of [
    settings,
    ...loggers.map(({ levelSettings }) => levelSettings),
    ...objects.map((object) => object.settings),
  ])
    yield* repeatsIn(scope, list);
  const seen = new Map<string | null, LoggerConfig>();
  for (const logger of loggers) {
    const earlier = seen.get(logger.name);
    if (earlier) yield redeclared(scope, earlier, logger);
    seen.set(logger.name, logger);
  }
}
