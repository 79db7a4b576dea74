import { NO_PERIOD } from '../config/check-appender';
import type { AppenderRef, Notice } from '../config/model';
import { encloses, type Range } from '../xml/range';
import { descendants } from '../xml/tree';
import { adviseOnLevel } from './advice-levels';
import { adviseOnProperty } from './advice-names';
import { adviseOnPlatform, adviseOnType } from './advice-types';
import { adviseOnValue } from './advice-values';
import type { Advice, Finding } from './diagnostic';
import { nearest } from './nearest';
import { safe } from './repairs';
import { settingAt, type Scope } from './scope';
import { adviseOnSection } from './section';
import { unsetAdvice } from './unset';

export const ERROR_EVALUATOR = {
  name: 'evaluator',
  type: 'log4net.Core.LevelEvaluator',
  children: [{ name: 'threshold', value: 'ERROR' }],
};

function referenceAt({ configuration: { loggers, appenders } }: Scope, range: Range): AppenderRef | undefined {
  return [...loggers, ...appenders]
    .flatMap(({ refs }) => refs)
    .find(({ element, inline }) => !inline && encloses(element.range, range));
}

function adviseOnReference(scope: Scope, range: Range): Advice {
  const reference = referenceAt(scope, range);
  if (!reference) return {};
  const owner = scope.configuration.appenders.find(({ refs }) => refs.includes(reference));
  const guess = nearest(
    reference.name,
    scope.configuration.appenders.flatMap(({ name }) => (name && name !== owner?.name ? name : [])),
  );
  const sameLetters = guess?.name.toLowerCase() === reference.name.trim().toLowerCase();
  return {
    advice: guess ? `Did you mean "${guess.name}"?` : 'Add that appender, or remove the reference.',
    fixes: [
      guess &&
        safe(
          scope.repairs.attribute(`Refer to ${guess.name}`, reference.element, 'ref', guess.name),
          guess.certain && sameLetters,
        ),
      scope.repairs.remove('Remove the reference', reference),
    ],
  };
}

function adviseOnLoad(scope: Scope, range: Range, message: string): Advice {
  const { repairs } = scope;
  const reference = referenceAt(scope, range);
  if (reference)
    return {
      advice: 'Refer to it from a logger or a forwarding appender.',
      fixes: [repairs.remove('Remove the reference', reference)],
    };
  const { setting } = settingAt(scope, range) ?? {};
  const text = setting?.text ?? '';
  if (setting?.info?.name === 'regexToMatch')
    return {
      advice: 'Repair it, or escape what is meant as plain text.',
      fixes: [repairs.value('Match it as plain text', setting, text.replace(/[\\*+?|{[()^$.#]/g, '\\$&'))],
    };
  if (setting && text.lastIndexOf('${') > text.lastIndexOf('}'))
    return {
      advice: 'Close it with }.',
      fixes: [repairs.value('Close the variable', setting, text.replace(/\$\{\w*(?![^]*\$\{)/, '$&}'))],
    };
  if (setting?.info?.name === 'datePattern' && text.split("'").length % 2 === 0)
    return { advice: "Close the quote with '.", fixes: [repairs.value('Close the quote', setting, `${text}'`)] };
  if (setting?.info?.name === 'datePattern' && message.includes(NO_PERIOD))
    return {
      advice: 'Put the month or the day in it.',
      fixes: [
        repairs.value('Roll each month', setting, text.includes('yyyy') ? text.replace('yyyy', 'yyyy-MM') : '.yyyy-MM'),
      ],
    };
  const lacksFile = scope
    .builtIn('writesFile')
    .find(
      ({ element, settings }) =>
        encloses(element.startTag, range) && !settings.some(({ info }) => info?.name === 'file'),
    );
  return lacksFile
    ? {
        advice: 'Give it a file.',
        fixes: [repairs.set('Write to a file of its name', lacksFile, { file: `${lacksFile.name}.log` })],
      }
    : {};
}

function adviseOn(scope: Scope, { code, message }: Notice, range: Range): Advice {
  const { repairs, configuration } = scope;
  const isAboutValue = code === 'invalid-value' || code === 'unknown-level';
  const { setting } = settingAt(scope, range) ?? {};
  const unset = isAboutValue ? unsetAdvice(setting) : undefined;
  if (unset) return unset;
  switch (code) {
    case 'no-log4net-element':
      return adviseOnSection(scope);
    case 'several-log4net-elements': {
      const later = descendants(configuration.document.root)
        .filter(({ name }) => name === 'log4net')
        .slice(1);
      const separate = later.every(({ parent }) => parent?.name !== 'log4net');
      return {
        advice: 'Merge them into one.',
        fixes: [separate && repairs.remove('Keep only the first', ...later.map((element) => ({ element })))],
      };
    }
    case 'unknown-appender-ref':
      return adviseOnReference(scope, range);
    case 'forwarding-cycle': {
      const reference = referenceAt(scope, range);
      return {
        advice: 'Remove one of these references.',
        fixes: [reference && repairs.remove('Remove this reference', reference)],
      };
    }
    case 'lossy-without-evaluator': {
      const appender = configuration.appenders.findLast(({ element }) => encloses(element.range, range));
      const fixes = appender && [
        repairs.add('Send on each error', [appender], ERROR_EVALUATOR),
        repairs.set('Keep every event', appender, { lossy: 'false' }),
      ];
      return { advice: 'Add an evaluator, or turn lossy off.', fixes };
    }
    case 'unknown-type':
      return adviseOnType(scope, range);
    case 'removed-in-version':
    case 'not-on-this-platform':
      return adviseOnPlatform(scope, range);
    case 'unknown-property':
      return adviseOnProperty(scope, range);
    case 'invalid-value':
      return adviseOnValue(scope, range);
    case 'unknown-level':
      return adviseOnLevel(scope, range);
    case 'fails-to-load':
      return adviseOnLoad(scope, range, message);
    default:
      return {};
  }
}

/** A fault behind an earlier error will bite once that is mended; one in a part that log4net passes over never will. */
function severityOf(notice: Notice, { configuration: { notices, abort } }: Scope): Finding['severity'] {
  if (notice.severity === 'note') return undefined;
  const behindError =
    abort ??
    notices.some((other) => !other.dormant && other.severity === 'error' && other.appender === notice.appender);
  if (notice.dormant && !behindError) return 'hint';
  // The check fails a config only where log4net itself reports an error.
  return notice.severity === 'error' ? 'error' : 'warning';
}

/** Once the type of `<layout type="…" value="%m">` is refused, so is its value. */
function followsFromType({ severity, range }: Notice, scope: Scope): boolean {
  const tag = severity === 'warning' && range && settingAt(scope, range)?.setting.element.startTag;
  return (
    !!tag &&
    scope.configuration.notices.some((other) => other.severity === 'error' && other.range && encloses(tag, other.range))
  );
}

/** All that log4net itself would report while it reads the config, with what to do about it. */
export function* loadingFaults(scope: Scope): Iterable<Finding> {
  for (const notice of scope.configuration.notices) {
    const { code, message, range } = notice;
    if (code === 'progress' || !range || followsFromType(notice, scope)) continue;
    const { advice, ...rest } = adviseOn(scope, notice, range);
    yield {
      code,
      severity: severityOf(notice, scope),
      message: advice ? `${message} ${advice}` : message,
      range,
      ...rest,
    };
  }
}
