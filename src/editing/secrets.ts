import { TYPES } from '../catalog/catalog';
import type { Range } from '../xml/range';

export interface Secret extends Range {
  /** The name under which the secret stands, or a description such as "access token". */
  what: string;
}

export const PLACEHOLDER = 'REMOVED';

const CATALOG_SECRETS = new Set(
  TYPES.flatMap(({ settings }) => settings)
    .filter(({ value }) => value.kind === 'text' && value.use === 'secret')
    .map(({ name }) => name.toLowerCase()),
);

/** Matches names that suggest a secret, once they are reduced to lower-case letters. */
const SECRET_NAME =
  /passw(or)?d|passphrase|pwd|pass$|secret|token|credential|conn(ection)?str|webhook|authorization|signature|.keys?$|dsn$|^(auth|sig|sas)$/;

/** Matches names that only point to a secret or describe one, and names of keys in another sense of the word. */
const HARMLESS_NAME =
  /(name|file|path|type|format|length|enabled|expiry|timeout)$|publickey|(settings?|routing|partition|row|primary|property|cache)key$/;

/**
 * Whether a name suggests that its value is a secret. A bare `key` does not, because it is a secret in few places; the
 * caller knows which.
 */
export function isSecretName(name: string): boolean {
  const letters = name.toLowerCase().replace(/[^a-z]/g, '');
  return CATALOG_SECRETS.has(letters) || (SECRET_NAME.test(letters) && !HARMLESS_NAME.test(letters));
}

/** Whether a value is safe to show under a secret's name: it is empty, a Boolean, the placeholder or a variable. */
export function givesNothingAway(value: string): boolean {
  return (
    value.trim() === PLACEHOLDER ||
    /^(|true|false|\$\{[^}]*\}|%(env|property|appSetting)\{[^}]*\})$/i.test(value.trim())
  );
}

/** Secrets that can be recognised without a name. The first group of each expression is the secret. */
const SECRET_SHAPES: readonly [what: string, shape: RegExp][] = [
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

/** Matches a name and what joins it to a value, as in a connection string, a URL's query, JSON or "the password is". */
const LABEL_BEFORE_VALUE = new RegExp(`(?<![\\w.%{-])([\\w.-]+)${QUOTE}?(?:[ \\t]*[=:]|[ \\t]+is\\b:?)[ \\t]*`, 'g');

/**
 * Matches a value in quotes (group 2), or else in braces or up to a semicolon or the line's end (group 3). The
 * semicolon of a reference such as `&amp;` does not end it.
 */
const VALUE_AFTER_LABEL = new RegExp(
  `(?:(${QUOTE})(.*?)\\1(?!\\1)|(\\{[^}]*\\}(?=;|$)|(?:&[#\\w]+;|[^;\\r\\n])+))`,
  'dy',
);

function labelledSecrets(source: string): Secret[] {
  return [...source.matchAll(LABEL_BEFORE_VALUE)].flatMap(({ 0: label, 1: name = '', index }) => {
    const isInQuery = /(\?|&|&amp;)$/.test(source.slice(Math.max(index - '&amp;'.length, 0), index));
    if (!isSecretName(name) && !(isInQuery && /^(key|code)$/i.test(name))) return [];
    VALUE_AFTER_LABEL.lastIndex = index + label.length;
    const places = VALUE_AFTER_LABEL.exec(source)?.indices;
    const quoted = places?.[2];
    const unquoted = places?.[3];
    const [start, end] = quoted ?? unquoted ?? [0, 0];
    const rest = source.slice(start, end).trimEnd();
    const value = isInQuery ? rest.replace(/[&\s].*/, '') : rest;
    // In a pattern, "token=%property{token}" only says what to print.
    const isConverter = /^%[-\d.]*(property|[PX]|env|appSetting|message|m|newline|n)\b/.test(value);
    return givesNothingAway(value) || isConverter ? [] : [{ what: name, start, end: start + value.length }];
  });
}

/** Finds the secrets inside a text whose own name does not mark it as one. The ranges may overlap. */
export function secretsWithin(source: string): Secret[] {
  const shaped = SECRET_SHAPES.flatMap(([what, shape]) =>
    [...source.matchAll(shape)].flatMap(({ 1: value = '', indices }) => {
      const [start, end] = indices?.[1] ?? [0, 0];
      return value.split(':').every(givesNothingAway) ? [] : [{ what, start, end }];
    }),
  );
  return [...shaped, ...labelledSecrets(source)];
}
