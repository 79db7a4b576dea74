import { attributeRange, attributeText } from '../../config/elements';
import type { Component, LoggerConfig, Setting } from '../../config/model';
import { insertElement } from '../../xml/splice-insert';
import type { RuleContext } from '../framework/context';
import { appenderConfig } from '../framework/example-configs';
import { safe } from '../framework/fix';
import { defineRule, type Finding } from '../framework/rule';

/** Letter case counts in a path or a pattern, and not in a level, a number or a choice. */
function haveSameValue(a: Setting, b: Setting): boolean {
  if (a.text === undefined || a.isPatternString !== b.isPatternString) return false;
  if (attributeText(a.element, 'type') !== attributeText(b.element, 'type')) return false;
  const keepsCase = a.value?.kind === 'text' || a.value?.kind === 'object';
  return keepsCase ? a.text === b.text : a.text.toLowerCase() === b.text?.toLowerCase();
}

/** The property that a setting assigns, or undefined for one that adds to a list. */
function propertyOf({ info }: Setting): string | undefined {
  if (info?.name === 'maxFileSize') return 'maximumFileSize';
  return info?.repeats ? undefined : info?.name;
}

function* overriddenSettings({ repairs, lineOf }: RuleContext, settings: readonly Setting[]): Iterable<Finding> {
  const applied = settings.filter((setting) => setting.value && propertyOf(setting));
  const winners = new Map(applied.map((setting) => [propertyOf(setting), setting]));
  for (const setting of applied) {
    const winner = winners.get(propertyOf(setting));
    if (!winner || winner === setting) continue;
    const isSame = haveSameValue(setting, winner);
    const ownValue = setting.text === undefined || isSame ? '' : `, "${setting.text}" here,`;
    const winningValue = winner.text === undefined ? '' : `, with "${winner.text}"`;
    const outcome = isSame ? 'to the same value' : `and that one wins${winningValue}`;
    yield {
      severity: isSame ? 'hint' : 'warning',
      message: `${setting.name}${ownValue} is set again on line ${lineOf(winner.nameRange)}, ${outcome}. Remove one of them.`,
      range: setting.nameRange,
      fixes: [
        safe(repairs.remove('Remove this one', setting), isSame),
        !isSame && repairs.remove('Keep this one', winner),
      ],
    };
  }
}

function redeclaredLogger({ repairs, lineOf }: RuleContext, earlier: LoggerConfig, later: LoggerConfig): Finding {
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
    // Removing the earlier declaration moves the later one up by one place.
    const place = draft.configuration.loggers.indexOf(later) - 1;
    draft.apply(repairs.remove('', earlier).edits());
    for (const xml of moved.reverse())
      draft.apply(insertElement(draft, draft.configuration.loggers[place]?.element ?? later.element, undefined, xml));
    return undefined;
  });
  const message = `${who} is already declared on line ${lineOf(earlier.element.range)}.${closed} Declare it once.`;
  return { message, range: attributeRange(later.element, 'name'), fixes: [merge] };
}

function* check(context: RuleContext): Iterable<Finding> {
  const { appenders, loggers, settings } = context.configuration;
  const objects: Pick<Component, 'settings'>[] = [
    ...appenders,
    ...context.settings.flatMap(({ setting }) => setting.component ?? []),
  ];
  for (const list of [
    settings,
    ...loggers.map(({ levelSettings }) => levelSettings),
    ...objects.map((object) => object.settings),
  ])
    yield* overriddenSettings(context, list);
  const seen = new Map<string | null, LoggerConfig>();
  for (const logger of loggers) {
    const earlier = seen.get(logger.name);
    if (earlier) yield redeclaredLogger(context, earlier, logger);
    seen.set(logger.name, logger);
  }
}

export const settingRepeated = defineRule({
  code: 'setting-repeated',
  topic: 'settings',
  severity: 'warning',
  summary: 'A setting, a logger or root is given twice, and the last one wins.',
  explanation:
    'log4net assigns settings in the order of the file, so a later value replaces an earlier one without a word. ' +
    '`maxFileSize` and `maximumFileSize` set the same limit. When a logger is declared twice, the second ' +
    'declaration also drops the appenders of the first. A repeat with the same value is only a hint.',
  examples: {
    faulty: appenderConfig('ConsoleAppender', '<threshold value="WARN" />', '<threshold value="INFO" />'),
    sound: appenderConfig('ConsoleAppender', '<threshold value="WARN" />'),
  },
  check,
});
