import { FIX_FLAGS } from '../catalog/types/shared-settings';
import type { AppenderConfig } from '../config/model';
import { flagOf, numberOf, objectOf, settingOf, settingsNamed, shortNameOf } from '../config/values';
import { reachedFrom } from '../editing/references';
import { fixFlagsOf } from '../engine/appenders/buffer';
import { fixNamesOf } from '../engine/event';
import { contentNeededBy } from '../engine/filters';
import { listOf } from '../text/phrase';
import type { Finding } from './diagnostic';
import { ERROR_EVALUATOR } from './loading';
import { patternsIn } from './patterns-in';
import { settingRangeOf, type Scope } from './scope';

type Flag = keyof typeof FIX_FLAGS;

export function* delayingBuffers(scope: Scope): Iterable<Finding> {
  const { host, repairs } = scope;
  for (const appender of scope.builtIn('buffers')) {
    const size = numberOf(appender, 'bufferSize', host);
    if (size <= 1 || flagOf(appender, 'lossy', host) || settingsNamed(appender, 'evaluator').length > 0) continue;
    yield {
      code: 'buffer-delays-events',
      message: `${appender.name} sends nothing until ${size + 1} events have piled up or the application stops, and a crash loses them. Add an evaluator, or set bufferSize to 1.`,
      range: settingRangeOf(appender, 'bufferSize'),
      fixes: [
        repairs.add('Send on each error', [appender], ERROR_EVALUATOR),
        repairs.set('Send each event at once', appender, { bufferSize: '1' }),
      ],
    };
  }
}

/** The fields that the buffer's own layouts, and all that lies behind it, ask of an event; with who asks. */
function needsBehind(scope: Scope, buffer: AppenderConfig): Map<Flag, string> {
  const { host } = scope;
  const appenders = reachedFrom(buffer);
  const needs = new Map<Flag, string>();
  for (const { appender, tokens, text, infoOf } of patternsIn(scope)) {
    for (const token of appender && appenders.has(appender) ? tokens : []) {
      const flag = infoOf(token)?.needsFix as Flag | undefined;
      const readsObject = flag === 'Exception' && token.kind === 'converter' && token.option;
      if (flag && !readsObject && !needs.has(flag))
        needs.set(flag, `${text.slice(token.start, token.end)} in ${appender?.name}`);
    }
  }
  for (const {
    setting: { component },
    appender,
  } of scope.settings) {
    if (!component || !appender || !appenders.has(appender)) continue;
    const kind = shortNameOf(component);
    const content =
      component.type?.role === 'filter' && appender !== buffer ? contentNeededBy(component, host) : undefined;
    const flags: (Flag | false)[] = [
      (content === 'message' || kind.startsWith('Xml')) && 'Message',
      (content === 'property' || kind === 'RawPropertyLayout' || kind.startsWith('Xml')) && 'Properties',
      (kind === 'ExceptionLayout' || kind.startsWith('Xml')) && 'Exception',
      kind.startsWith('Xml') && 'ThreadName',
      flagOf(component, 'locationInfo', host) && 'LocationInfo',
    ];
    for (const flag of flags) if (flag && !needs.has(flag)) needs.set(flag, `the ${kind} in ${appender.name}`);
  }
  return needs;
}

export function* droppedFields(scope: Scope): Iterable<Finding> {
  const { host, repairs } = scope;
  for (const buffer of scope.builtIn('buffers')) {
    const kept = fixFlagsOf(buffer);
    if (kept === FIX_FLAGS.All) continue;
    // An event that is sent at once still sees its thread's properties.
    const waits = numberOf(buffer, 'bufferSize', host) > 1;
    const asked = [...needsBehind(scope, buffer)].filter(
      ([flag]) => !(kept & FIX_FLAGS[flag]) && (waits || flag !== 'Properties'),
    );
    const printsExceptions = [...reachedFrom(buffer)].some((one) => objectOf(one, 'layout'));
    const missing =
      asked.length > 0 || kept & FIX_FLAGS.Exception || !printsExceptions
        ? asked
        : [['Exception', 'the exception after each line'] as const];
    if (missing.length === 0) continue;
    const flags = missing.map(([flag]) => flag);
    const value = fixNamesOf(
      flags.reduce((all, flag) => all | FIX_FLAGS[flag], kept | (printsExceptions ? FIX_FLAGS.Exception : 0)),
    ).join(', ');
    const older = settingOf(buffer, 'onlyFixPartialEventData');
    const object = repairs.pathOf(buffer);
    const fix = repairs.intents(
      `Set fix to ${value}`,
      ...(older ? [{ kind: 'setValue', object, setting: older.name, value: null } as const] : []),
      { kind: 'setValue', object, setting: 'fix', value },
    );
    yield {
      code: 'fix-drops-field',
      severity: asked.length > 0 ? 'warning' : 'hint',
      message: `${buffer.name} does not keep ${listOf(flags)} of the events that it holds, which leaves ${listOf(missing.map(([, who]) => who))} empty or wrong. Set fix to ${value}.`,
      range: settingRangeOf(buffer, 'fix', 'onlyFixPartialEventData'),
      fixes: [fix],
    };
  }
}
