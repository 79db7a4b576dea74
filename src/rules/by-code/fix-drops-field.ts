import { hasTrait } from '../../catalog/catalog';
import { FIX_FLAGS } from '../../catalog/types/shared-settings';
import type { AppenderConfig } from '../../config/model';
import { flagOf, numberOf, objectOf, settingOf, shortNameOf } from '../../config/values';
import type { Intent } from '../../editing/intent';
import { reachedFrom } from '../../editing/references';
import { fixFlagsOf } from '../../engine/appenders/buffer';
import { fixNamesOf } from '../../engine/event';
import { contentNeededBy } from '../../engine/filters';
import { listOf } from '../../text/phrase';
import type { RuleContext } from '../framework/context';
import { appenderXml, ERROR_EVALUATOR_XML, layoutXml, log4netXml, rootXml } from '../framework/example-configs';
import type { Fix } from '../framework/fix';
import { settingRangeOf } from '../framework/places';
import { defineRule, type Finding } from '../framework/rule';
import { patternsIn } from '../shared/patterns';

/** A field of an event that a buffer may keep. */
type Field = keyof typeof FIX_FLAGS;

/** A field that something behind a buffer reads, and the words that name that reader in a message. */
type Need = [field: Field, reader: string];

/** Log4Net.Async's forwarders hand every event to another thread, whatever the size of their queue. */
const changesThread = ({ described }: AppenderConfig): boolean => hasTrait(described, 'forwards');

function keptBy(buffer: AppenderConfig): number {
  return changesThread(buffer) && !settingOf(buffer, 'fix') ? FIX_FLAGS.Partial : fixFlagsOf(buffer);
}

function* needsOfPatterns(context: RuleContext, appenders: ReadonlySet<AppenderConfig>): Iterable<Need> {
  for (const { appender, tokens, text, infoOf } of patternsIn(context)) {
    if (!appender || !appenders.has(appender)) continue;
    for (const token of tokens) {
      const field = infoOf(token)?.needsFix as Field | undefined;
      // With an option, %exception reads the exception object and not the text that the buffer keeps.
      const readsObject = field === 'Exception' && token.kind === 'converter' && token.option;
      if (field && !readsObject) yield [field, `${text.slice(token.start, token.end)} in ${appender.name}`];
    }
  }
}

function* needsOfFiltersAndLayouts(
  { settings, host }: RuleContext,
  buffer: AppenderConfig,
  appenders: ReadonlySet<AppenderConfig>,
): Iterable<Need> {
  for (const { setting, appender } of settings) {
    const { component } = setting;
    if (!component || !appender || !appenders.has(appender)) continue;
    const type = shortNameOf(component);
    const reader = `the ${type} in ${appender.name}`;
    const isXmlLayout = type.startsWith('Xml');
    // The buffer's own filters see an event before it is stored.
    const isLaterFilter = component.type?.role === 'filter' && appender !== buffer;
    const content = isLaterFilter ? contentNeededBy(component, host) : undefined;
    if (isXmlLayout || content === 'message') yield ['Message', reader];
    if (isXmlLayout || content === 'property' || type === 'RawPropertyLayout') yield ['Properties', reader];
    if (isXmlLayout || type === 'ExceptionLayout') yield ['Exception', reader];
    if (isXmlLayout) yield ['ThreadName', reader];
    if (flagOf(component, 'locationInfo', host)) yield ['LocationInfo', reader];
  }
}

/** Each field that the buffer drops although something reads it, with its first reader. */
function unmetNeeds(context: RuleContext, buffer: AppenderConfig, kept: number): Need[] {
  const appenders = reachedFrom(buffer);
  // An event that is sent at once still sees its thread's properties.
  const size = numberOf({ ...buffer, type: buffer.type ?? buffer.described }, 'bufferSize', context.host);
  const isSentAtOnce = size <= 1 && !changesThread(buffer);
  const readers = new Map<Field, string>();
  for (const [field, reader] of [
    ...needsOfPatterns(context, appenders),
    ...needsOfFiltersAndLayouts(context, buffer, appenders),
  ]) {
    const isAvailable = (kept & FIX_FLAGS[field]) !== 0 || (isSentAtOnce && field === 'Properties');
    if (!isAvailable && !readers.has(field)) readers.set(field, reader);
  }
  return [...readers];
}

function setFix({ repairs }: RuleContext, buffer: AppenderConfig, value: string): Fix {
  const object = repairs.pathOf(buffer);
  const intents: Intent[] = [{ kind: 'setValue', object, setting: 'fix', value }];
  const obsolete = settingOf(buffer, 'onlyFixPartialEventData');
  if (obsolete) intents.unshift({ kind: 'setValue', object, setting: obsolete.name, value: null });
  return repairs.intents(`Set fix to ${value}`, ...intents);
}

function* check(context: RuleContext): Iterable<Finding> {
  const described = context.configuration.appenders.filter(
    (one) => changesThread(one) || hasTrait(one.described, 'buffers'),
  );
  for (const buffer of [...context.builtInAppenders('buffers'), ...described]) {
    const kept = keptBy(buffer);
    if (kept === FIX_FLAGS.All) continue;
    const unmet = unmetNeeds(context, buffer, kept);
    // An appender prints the exception after its layout's text, even when no pattern asks for it.
    const printsExceptions = [...reachedFrom(buffer)].some((appender) => objectOf(appender, 'layout'));
    const losesExceptions = printsExceptions && !(kept & FIX_FLAGS.Exception);
    if (unmet.length === 0 && !losesExceptions) continue;

    const missing: Need[] = unmet.length > 0 ? unmet : [['Exception', 'the exception after each line']];
    const fields = missing.map(([field]) => field);
    let wanted = printsExceptions ? kept | FIX_FLAGS.Exception : kept;
    for (const field of fields) wanted |= FIX_FLAGS[field];
    const value = fixNamesOf(wanted).join(', ');
    const basis = buffer.described ? " This is read from its library's source, and was not recorded." : '';
    yield {
      severity: unmet.length > 0 ? 'warning' : 'hint',
      message: `${buffer.name} does not keep ${listOf(fields)} of the events that it holds, which leaves ${listOf(missing.map(([, reader]) => reader))} empty or wrong. Set fix to ${value}.${basis}`,
      range: settingRangeOf(buffer, 'fix', 'onlyFixPartialEventData'),
      fixes: [setFix(context, buffer, value)],
    };
  }
}

function bufferKeeping(fields: string): string {
  const settings = [`<fix value="${fields}" />`, ERROR_EVALUATOR_XML, '<appender-ref ref="Console" />'];
  return log4netXml(
    appenderXml('Buffer', 'BufferingForwardingAppender', ...settings),
    appenderXml('Console', 'ConsoleAppender', layoutXml('%property{user} %message%newline')),
    rootXml('Buffer'),
  );
}

export const fixDropsField = defineRule({
  code: 'fix-drops-field',
  topic: 'buffers',
  severity: 'warning',
  summary: 'Something behind a buffer needs a field that `fix` does not keep.',
  explanation:
    'A buffered event is printed later, and perhaps on another thread. So the buffer copies, or fixes, the fields ' +
    'that would change by then, and its `fix` setting chooses which. Keeping fewer fields is faster, but a layout ' +
    'or a filter behind the buffer gets an empty or wrong value for each field that was left out.',
  examples: { faulty: bufferKeeping('Message, Exception'), sound: bufferKeeping('Message, Exception, Properties') },
  check,
});
