import type { Level, SettingInfo, ValueType } from '../catalog/schema';
import type { Target } from '../catalog/target';
import { CODE_PAGE } from '../dotnet/code-pages';
import { codePageOfOtherName, encodingForCodePage, findEncoding, UTF8_WITHOUT_BOM } from '../dotnet/encodings';
import { DotNetException } from '../dotnet/exception';
import { parseBoolean, parseEnum, parseInteger, parseIpAddress, toUpperInvariant } from '../dotnet/parsing';
import type { NoticeCode, Value } from './model';
import { parseFileSize } from './numbers';
import { explainUnloadableClass } from './type-names';

/**
 * A value that log4net does not accept. With the effect `throws` the whole appender is lost; with `error` and
 * `warning`, only the setting.
 */
export interface Refusal {
  kind: 'refusal';
  effect: 'throws' | 'error' | 'warning';
  code: NoticeCode;
  cause: string;
}

const refuse = (effect: Refusal['effect'], cause: string, code: NoticeCode = 'invalid-value'): Refusal => ({
  kind: 'refusal',
  effect,
  code,
  cause,
});

const HOST_NAME = /^[\p{L}\p{N}_][\p{L}\p{N}_.-]*$/u;

export function findLevel(levels: ReadonlyMap<string, Level>, name: string): Level | undefined {
  return levels.get(toUpperInvariant(name));
}

function convertText(text: string, { name }: SettingInfo, type: Extract<ValueType, { kind: 'text' }>): Value | Refusal {
  if (type.use === 'size') {
    const number = parseFileSize(text);
    return number === undefined
      ? refuse('error', `"${text}" is not a whole number of bytes, KB, MB or GB.`)
      : { kind: 'number', number };
  }
  // Of the settings with choices, only the log4j schema's version checks its value.
  if (name === 'version' && !type.choices?.includes(text))
    return refuse('error', `${name} must be ${type.choices?.join(' or ')}.`);
  return { kind: 'text', text };
}

function convertInteger(text: string, name: string, type: Extract<ValueType, { kind: 'integer' }>): Value | Refusal {
  const number = parseInteger(text, type.width);
  if (number < (type.min ?? -Infinity)) return refuse('error', `${name} must be at least ${type.min}, not ${number}.`);
  if (number > (type.max ?? Infinity)) return refuse('error', `${name} must be at most ${type.max}, not ${number}.`);
  return { kind: 'number', number };
}

function convertEncoding(text: string, target: Target): Value | Refusal {
  const encoding = findEncoding(text, target);
  if (encoding) return { kind: 'encoding', encoding };
  const codePage = codePageOfOtherName(text);
  if (codePage !== undefined && target.runtime === 'netfx')
    return { kind: 'encoding', encoding: encodingForCodePage(codePage) ?? UTF8_WITHOUT_BOM };
  if (codePage === CODE_PAGE.utf7) return refuse('throws', '.NET refuses UTF-7 unless the application switches it on.');
  const existsInFramework = codePage !== undefined || findEncoding(text, { ...target, runtime: 'netfx' });
  return refuse(
    'throws',
    existsInFramework
      ? `.NET has the encoding ${text} only once the application registers the code page provider.`
      : `There is no encoding "${text}".`,
  );
}

function describeExpected(type: ValueType): string {
  if (type.kind === 'enum') return `one of ${Object.keys(type.members).join(', ')}`;
  return type.kind === 'boolean' ? 'true or false' : 'a whole number within its range';
}

/** What log4net makes of a setting's text, once variables are replaced. */
export function convertValue(
  text: string,
  info: SettingInfo,
  levels: ReadonlyMap<string, Level>,
  target: Target,
): Value | Refusal {
  const { name, value: type } = info;
  try {
    switch (type.kind) {
      case 'text':
        return convertText(text, info, type);
      case 'boolean':
        return { kind: 'boolean', flag: parseBoolean(text) };
      case 'integer':
        return convertInteger(text, name, type);
      case 'enum':
        return { kind: 'number', number: parseEnum(text, type.members, target) };
      case 'level': {
        const level = findLevel(levels, text);
        return level
          ? { kind: 'level', level }
          : refuse('error', `There is no level "${text}" at this point.`, 'unknown-level');
      }
      case 'encoding':
        return convertEncoding(text, target);
      case 'address': {
        // The studio looks nothing up: a well-formed host name is taken to exist.
        const address = parseIpAddress(text) ?? (HOST_NAME.test(text) ? text : undefined);
        return address === undefined
          ? refuse('throws', `"${text}" is neither an IP address nor a host name.`)
          : { kind: 'text', text: address };
      }
      case 'typeName': {
        if (text.trim() === '') return refuse('throws', `${name} names no type.`);
        const [code, cause] = explainUnloadableClass(text, target) ?? [];
        return cause ? refuse('throws', cause, code) : { kind: 'text', text };
      }
      case 'object':
      case 'opaque':
        return refuse('warning', `${name} takes an object, which cannot be made from the text "${text}".`);
    }
  } catch (error) {
    if (!(error instanceof DotNetException)) throw error;
    return refuse('throws', `${name} must be ${describeExpected(type)}, not "${text}".`);
  }
}
