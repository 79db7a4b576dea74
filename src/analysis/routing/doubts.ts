import { lineage } from '../../config/lookup';
import type { AppenderConfig, Configuration, LoggerConfig, Setting } from '../../config/model';
import { describeUnknown, tokensIn, unknownsOf, type Unknown } from '../../config/unknowns';
import { rangeOf, settingsNamed } from '../../config/values';
import { addTo } from '../../text/grouping';
import { listOf } from '../../text/phrase';
import type { Range } from '../../xml/range';
import { attributeOf, type XmlElement } from '../../xml/tree';

/** A part of the config that steers events, and whose real value the studio does not know. */
export interface Doubt {
  /** The part in words, such as "the level of root". */
  subject: string;
  unknowns: Unknown[];
  range: Range;
  /** The value names an appender, so it may lead events to one that they do not reach now. */
  isReference?: boolean;
}

function inSettings(subject: string, settings: readonly Setting[]): Doubt[] {
  return settings.flatMap((setting) => {
    // A filter or an evaluator from another library shows in the gates, and is told of there.
    const unknowns = unknownsOf(setting).filter(({ kind }) => kind !== 'type');
    return unknowns.length > 0 ? { subject, unknowns, range: rangeOf(setting) } : [];
  });
}

/** log4net replaces no variable in these attributes, so only a deployment token makes one unknown. */
function inAttribute(subject: string, element: XmlElement | undefined, name: string): Doubt[] {
  const attribute = element && attributeOf(element, name);
  const unknowns = tokensIn(attribute?.value ?? '').map(({ name }): Unknown => ({ kind: 'token', name }));
  return attribute && unknowns.length > 0
    ? [{ subject, unknowns, range: attribute.valueRange, isReference: name === 'ref' }]
    : [];
}

/** Gives the function that lists the doubts about whether a logger lets an event out, and to which appenders. */
export function loggerDoubts(configuration: Configuration): (logger: string) => Doubt[] {
  const declared = new Map<string | null, LoggerConfig[]>();
  for (const logger of configuration.loggers) addTo(declared, logger.name, logger);
  const repository = [
    ...inAttribute('the repository’s threshold', configuration.section, 'threshold'),
    ...inSettings('the repository’s threshold', settingsNamed(configuration, 'threshold')),
  ];
  return (logger) => {
    const doubts = [...repository];
    let hasLevel = false;
    let isCut = false;
    for (const name of lineage(logger)) {
      const elements = declared.get(name) ?? [];
      const who = name ?? 'root';
      for (const { element, levelSettings, refs } of elements) {
        if (!hasLevel) doubts.push(...inSettings(`the level of ${who}`, levelSettings));
        if (isCut) continue;
        if (name !== null) doubts.push(...inAttribute(`the additivity of ${who}`, element, 'additivity'));
        doubts.push(...refs.flatMap((ref) => inAttribute(`an appender-ref of ${who}`, ref.element, 'ref')));
      }
      hasLevel ||= Boolean(elements.findLast(({ level }) => level !== undefined)?.level);
      isCut ||= elements.at(-1)?.additive === false;
    }
    return doubts;
  };
}

/** The doubts about which events an appender takes. */
export function appenderDoubts(appender: AppenderConfig): Doubt[] {
  const { name } = appender;
  return [
    ...inSettings(`the threshold of ${name}`, settingsNamed(appender, 'threshold')),
    ...inSettings(`a filter of ${name}`, settingsNamed(appender, 'filter')),
    ...inSettings(`the buffer of ${name}`, [
      ...settingsNamed(appender, 'lossy'),
      ...settingsNamed(appender, 'evaluator'),
      ...settingsNamed(appender, 'lossyEvaluator'),
    ]),
  ];
}

/** The settings that say where an appender writes, and whose stand-in can make a write fail. */
const DESTINATIONS = ['file', 'to', 'from', 'cc', 'bcc', 'replyTo', 'smtpHost', 'port', 'remoteAddress', 'remotePort'];

/** The doubts about an appender that fails: with the real values, it may work. */
export function failureDoubts({ name, settings }: AppenderConfig): Doubt[] {
  return settings.flatMap((setting) =>
    DESTINATIONS.includes(setting.info?.name ?? '')
      ? inSettings(`the setting ${setting.name} of ${name}`, [setting])
      : [],
  );
}

/** Names the unknowns of these doubts, each once. */
export function describeDoubts(doubts: readonly Doubt[]): string {
  return listOf([...new Set(doubts.flatMap(({ unknowns }) => unknowns.map(describeUnknown)))]);
}
