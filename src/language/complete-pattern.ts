import type { ConverterInfo } from '../catalog/schema';
import type { Host } from '../config/host';
import { findConverter } from '../config/pattern';
import type { Range } from '../xml/range';
import type { Completion } from './completion';
import type { Pattern } from './patterns';
import type { ScannedConfig } from './source';
import { spelledIn } from './spelling';

/** What to offer in a converter's braces: the names that the host has values for, and the catalog's examples. */
function optionsOf({ names: [name], option }: ConverterInfo, host: Host): string[] {
  const known = new Map([
    ['property', host.properties],
    ['env', host.env],
    ['appsetting', host.appSettings],
  ]).get(name);
  return [...new Set([...(known?.keys() ?? []), ...(option?.examples ?? [])])];
}

/** Offers converters after a %, and options inside a converter's braces. `value` is the range of the whole pattern. */
export function patternCompletions(
  { text, host }: ScannedConfig,
  { converters, tokens }: Pattern,
  value: Range,
  offset: number,
): Completion[] {
  const after = text.slice(offset, value.end);
  const token = tokens.findLast(({ kind, start }) => kind !== 'literal' && start < offset);
  const typed = token ? text.slice(token.start, offset) : '';

  const option = token?.kind === 'converter' ? /^%[^{}%\s]*\{([^}%\r\n]*)$/.exec(typed)?.[1] : undefined;
  const owner = token?.kind === 'converter' ? findConverter(converters, token.name) : undefined;
  if (option !== undefined && owner) {
    const restOfOption = /^[^{}%\r\n]*\}/.exec(after)?.[0] ?? '';
    const range = { start: offset - option.length, end: offset + restOfOption.length };
    return optionsOf(owner, host).flatMap((label): Completion | [] => {
      const spelled = spelledIn(text, value, `${label}}`);
      return spelled ? { label, kind: 'value', help: owner.option?.help, range, text: spelled } : [];
    });
  }

  // log4net takes a % at the end, or before another %, as text. But one that was just typed begins a converter.
  const endsInSign = /(?<!%)(%%)*%$/.test(text.slice(value.start, offset));
  const name = endsInSign ? '' : /^%-?\d*\.?\d*((?:[A-Za-z][\w-]*)?)$/.exec(typed)?.[1];
  if (name === undefined) return [];
  const range = { start: offset - name.length, end: offset + (name === '' ? 0 : after.search(/[^A-Za-z]|$/)) };
  return converters.flatMap(({ names: [label], label: detail, help }): Completion | [] => {
    const spelled = spelledIn(text, value, label);
    return spelled ? { label, kind: 'converter', detail, help, range, text: spelled } : [];
  });
}
