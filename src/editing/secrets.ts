import { TYPES } from '../catalog/catalog';
import type { Range } from '../xml/range';

export interface Secret extends Range {
  /** What it is called where it stands, or what it looks like. */
  what: string;
}

export const PLACEHOLDER = 'REMOVED';

const CATALOG_SECRETS = new Set(
  TYPES.flatMap(({ settings }) => settings)
    .filter(({ value }) => value.kind === 'text' && value.use === 'secret')
    .map(({ name }) => name.toLowerCase()),
);

const TELLING =
  /passw(or)?d|passphrase|pwd|pass$|secret|token|credential|conn(ection)?str|webhook|authorization|signature|.keys?$|dsn$|^(auth|sig|sas)$/;

/** These point to a secret, describe one, or are keys in another sense. */
const HARMLESS =
  /(name|file|path|type|format|length|enabled|expiry|timeout)$|publickey|(settings?|routing|partition|row|primary|property|cache)key$/;

/** By the name alone. A bare `key` is left to the caller, as it is a secret in few places. */
export function isSecretName(name: string): boolean {
  const letters = name.toLowerCase().replace(/[^a-z]/g, '');
  return CATALOG_SECRETS.has(letters) || (TELLING.test(letters) && !HARMLESS.test(letters));
}

/** Nothing, a switch, or only a pointer to where the real value is kept. */
export function givesNothingAway(value: string): boolean {
  return (
    value.trim() === PLACEHOLDER ||
    /^(|true|false|\$\{[^}]*\}|%(env|property|appSetting)\{[^}]*\})$/i.test(value.trim())
  );
}

/** Group 1 is the secret. */
const SHAPES: readonly [what: string, shape: RegExp][] = [
  ['credentials in a URL', /:\/\/([^\s/?#]+|[^\s/:]+:[^\s\d/]\S*)@/dg],
  [
    'webhook address',
    /(?:hooks\.slack\.com\/services|discord(?:app)?\.com\/api\/webhooks|office\.com\/webhook\w*)\/([\w@/-]+)/dg,
  ],
  ['access token', /\b(?:Bearer|Basic) +((?=[\w.~+/-]*[\d=])[\w.~+/-]{8,}=*)/dg],
  [
    'access token',
    /(?<![\w-])(eyJ[\w-]{8,}\.[\w-]{8,}\.[\w-]*|(?:AKIA|ASIA)[A-Z\d]{16}|(?:xox[abprs]-|gh[opsu]_)[\w-]{10,})/dg,
  ],
];

const QUOTE = `(?:["']|&quot;|&apos;)`;

/** A name, and what joins it to a value: as in a connection string, a query, JSON or a remark. */
const LABEL = new RegExp(`(?<![\\w.%{-])([\\w.-]+)${QUOTE}?(?:[ \\t]*[=:]|[ \\t]+is\\b:?)[ \\t]*`, 'g');

/** In quotes or braces, or else up to a semicolon or the line's end. It never ends within a reference. */
const VALUE = new RegExp(`(?:(${QUOTE})(.*?)\\1(?!\\1)|(\\{[^}]*\\}(?=;|$)|(?:&[#\\w]+;|[^;\\r\\n])+))`, 'dy');

function labelledSecrets(source: string): Secret[] {
  return [...source.matchAll(LABEL)].flatMap(({ 0: label, 1: name = '', index }) => {
    const isInQuery = /(\?|&|&amp;)$/.test(source.slice(Math.max(index - 5, 0), index));
    if (!isSecretName(name) && !(isInQuery && /^(key|code)$/i.test(name))) return [];
    VALUE.lastIndex = index + label.length;
    const places = VALUE.exec(source)?.indices;
    const [start, end] = places?.[2] ?? places?.[3] ?? [0, 0];
    const rest = source.slice(start, end).trimEnd();
    const value = isInQuery ? rest.replace(/[&\s].*/, '') : rest;
    // In a pattern, "token=%property{token}" only says what to print.
    const isConverter = /^%[-\d.]*(property|[PX]|env|appSetting|message|m|newline|n)\b/.test(value);
    return givesNothingAway(value) || isConverter ? [] : [{ what: name, start, end: start + value.length }];
  });
}

/** The secrets within a text whose own name gives no hint. They may overlap. */
export function secretsWithin(source: string): Secret[] {
  const shaped = SHAPES.flatMap(([what, shape]) =>
    [...source.matchAll(shape)].flatMap(({ 1: value = '', indices }) => {
      const [start, end] = indices?.[1] ?? [0, 0];
      return value.split(':').every(givesNothingAway) ? [] : [{ what, start, end }];
    }),
  );
  return [...shaped, ...labelledSecrets(source)];
}
