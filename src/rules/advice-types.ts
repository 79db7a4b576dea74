import { findType, shortName, typesFor } from '../catalog/catalog';
import type { Role } from '../catalog/schema';
import { PATTERN_LAYOUT } from '../catalog/types/builders';
import { attributeText } from '../config/elements';
import type { AppenderConfig, Setting } from '../config/model';
import { nearestType, resolveType } from '../config/type-names';
import { shortNameOf } from '../config/values';
import { encloses, type Range } from '../xml/range';
import { attributeOf, type XmlElement } from '../xml/tree';
import type { Advice } from './diagnostic';
import { safe } from './repairs';
import type { Scope } from './scope';

/** The built-in appender that does much the same job on every system and in both versions. */
const PORTABLE = new Map([
  ['ColoredConsoleAppender', 'ManagedColoredConsoleAppender'],
  ['OutputDebugStringAppender', 'TraceAppender'],
  ['AspNetTraceAppender', 'TraceAppender'],
  ['EventLogAppender', 'RemoteSyslogAppender'],
  ['LocalSyslogAppender', 'RemoteSyslogAppender'],
  ['RemotingAppender', 'UdpAppender'],
  ['NetSendAppender', 'UdpAppender'],
]);

function typedElementAt(scope: Scope, range: Range): { element: XmlElement; role: Role } | undefined {
  const appender = scope.configuration.appenders.find(({ element }) => encloses(element.startTag, range));
  if (appender) return { element: appender.element, role: 'appender' };
  const setting = scope.settings.find((one) => encloses(one.setting.element.startTag, range))?.setting;
  const value = setting?.info?.value;
  return setting && { element: setting.element, role: value?.kind === 'object' ? value.role : 'patternString' };
}

export function adviseOnType(scope: Scope, range: Range): Advice {
  const found = typedElementAt(scope, range);
  if (!found) return {};
  const { element, role } = found;
  const typed = attributeText(element, 'type');
  const candidates = typesFor(role, scope.host);
  const guess =
    typed.trim() === '' ? candidates.find(({ name }) => name === PATTERN_LAYOUT) : nearestType(typed, candidates);
  if (!guess || resolveType(guess.name, scope.host).origin !== 'built-in') {
    const example = candidates[0] ? `, such as ${candidates[0].name}` : '';
    return { advice: `Give a built-in type's full name${example}, or your own as "Namespace.Class, Assembly".` };
  }
  const fix = scope.repairs.attribute(`Use ${guess.name}`, element, 'type', guess.name);
  return { advice: `Write ${guess.name}.`, fixes: [safe(fix, typed.trim() !== '')] };
}

/** For a type that exists, in a setting that takes another kind. */
export function adviseOnMisfit({ host }: Scope, { info, name }: Setting): Advice {
  if (info?.value.kind !== 'object')
    return { advice: `Remove the type. To take ${name} from the environment, write \${NAME}.` };
  const [usual] = typesFor(info.value.role, host);
  return { advice: usual && `Use a type such as ${usual.name}.` };
}

/** `<lockingModel value="…+MinimalLock" />` */
export function adviseOnTypeAsValue({ host, repairs }: Scope, { element, text = '' }: Setting): Advice {
  const value = attributeOf(element, 'value');
  if (!value || attributeOf(element, 'type') || resolveType(text, host).origin !== 'built-in')
    return { advice: 'Name the type in a type attribute, and leave out value.' };
  const fix = repairs.custom('Write type for value', () => [{ ...value.nameRange, text: 'type' }]);
  return { advice: `Write type="${text}".`, fixes: [safe(fix)] };
}

export function portableAdvice({ repairs }: Scope, appender: AppenderConfig): Advice {
  const portable = findType(`log4net.Appender.${PORTABLE.get(shortNameOf(appender))}`);
  const object = repairs.pathOf(appender);
  const name = shortName(portable?.name ?? '');
  return {
    advice: portable ? `Use ${name}, or choose a version and platform that have it.` : undefined,
    fixes: [
      portable && repairs.intents(`Use ${name}`, { kind: 'changeType', object, type: portable.name }),
      'appender' in object.owner &&
        repairs.intents(`Remove ${appender.name}`, { kind: 'removeAppender', id: object.owner }),
    ],
  };
}

export function adviseOnPlatform(scope: Scope, range: Range): Advice {
  const { repairs, configuration } = scope;
  const whole = configuration.appenders.find(({ element }) => encloses(element.startTag, range));
  if (whole) return portableAdvice(scope, whole);
  const { setting, appender } = scope.settings.find((one) => encloses(one.setting.element.startTag, range)) ?? {};
  if (!setting) return {};
  if (appender && setting.name.toLowerCase() === 'onlyfixpartialeventdata' && /true/i.test(setting.text ?? '')) {
    const object = repairs.pathOf(appender);
    const fix = repairs.intents(
      'Set fix to Partial',
      { kind: 'renameSetting', object, setting: setting.name, to: 'fix' },
      { kind: 'setValue', object, setting: 'fix', value: 'Partial' },
    );
    return { advice: 'Set fix to Partial in its place.', fixes: [safe(fix)] };
  }
  return setting.isPatternString
    ? { advice: 'Use %env{USER}.' }
    : { advice: 'Remove it.', fixes: [repairs.remove(`Remove ${setting.name}`, setting)] };
}
