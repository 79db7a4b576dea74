import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { Document, isScalar, parse, visit } from 'yaml';
import { builds, formatBuilds, parseBuilds, type Build } from './builds';
import { firstDifference, type Result } from './compare';
import type { Input, JsonObject } from './scenario-json';

export interface Case extends Input {
  readonly name: string;
  /** A build is absent when the case cannot run on it. */
  readonly expected: ReadonlyMap<Build, Result>;
}

/** Each key of `expected` lists builds. The commonest comes first with a whole result, and the others the fields that differ from it. */
interface StoredCase {
  config: string;
  host?: JsonObject;
  steps: readonly JsonObject[];
  expected?: Record<string, Result>;
}

const folder = fileURLToPath(new URL('cases', import.meta.url));
const fileOf = (topic: string): string => path.join(folder, `${topic}.yaml`);

const emptyResult: Required<Result> = {
  stdout: '',
  stderr: '',
  trace: '',
  files: {},
  mail: [],
  rows: [],
  datagrams: [],
  sent: [],
  errors: [],
};

export function topics(): string[] {
  return fs.readdirSync(folder).map((file) => path.basename(file, '.yaml'));
}

function unpack(stored: Record<string, Result> = {}): Map<Build, Result> {
  const [base] = Object.values(stored);
  return new Map(
    Object.entries(stored).flatMap(([names, changes]) =>
      parseBuilds(names).map((build) => [build, { ...base, ...changes }] as const),
    ),
  );
}

function changedFields(base: Result, result: Result): Result {
  const fields = Object.entries(emptyResult).map(([field, empty]) => [field, result[field as keyof Result] ?? empty]);
  return Object.fromEntries(
    fields.filter(([field, value]) => firstDifference(base, { ...base, [String(field)]: value })),
  );
}

/** Groups the builds whose results agree, in the form that `StoredCase.expected` describes. */
function pack(expected: ReadonlyMap<Build, Result>): Record<string, Result> {
  const groups: { names: Build[]; result: Result }[] = [];
  for (const build of builds) {
    const result = expected.get(build);
    if (!result) continue;
    const same = groups.find((group) => !firstDifference(group.result, result));
    if (same) same.names.push(build);
    else groups.push({ names: [build], result: { ...result, errors: result.errors?.slice(0, 1) } });
  }
  groups.sort((a, b) => b.names.length - a.names.length);
  const base = groups[0]?.result ?? {};
  return Object.fromEntries(
    groups.map(({ names, result }) => [formatBuilds(names), changedFields(result === base ? {} : base, result)]),
  );
}

/** Parsing YAML is slow, and several test files read every topic in one process. */
const parsed = new Map<string, Record<string, StoredCase>>();

function parseOnce(yaml: string): Record<string, StoredCase> {
  const stored = parsed.get(yaml) ?? (parse(yaml) as Record<string, StoredCase>);
  parsed.set(yaml, stored);
  return structuredClone(stored);
}

/** A topic that has no file yet has no cases. */
export function readCases(topic: string): Case[] {
  if (!fs.existsSync(fileOf(topic))) return [];
  const stored = parseOnce(fs.readFileSync(fileOf(topic), 'utf8'));
  return Object.entries(stored).map(([name, { config, host, steps, expected }]) => ({
    name,
    config,
    scenario: { host, steps },
    expected: unpack(expected),
  }));
}

/** Escapes invisible characters such as the byte-order mark, which Git and editors may otherwise change. */
const escapeInvisibles = (text: string): string =>
  text.replace(
    /[\x7f-\xa0\u2028\u2029\ufeff\ufffe\uffff]/g,
    (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

/** Formats a case with one line for each step, mail, row and datagram, and with blocks for text of several lines. */
function formatCase({ name, config, scenario, expected }: Case): string {
  const stored: StoredCase = { config, host: scenario.host, steps: scenario.steps, expected: pack(expected) };
  const document = new Document({ [name]: stored }, { aliasDuplicateObjects: false });
  visit(document, {
    Map(key, node, ancestors) {
      const parent = ancestors.at(-1);
      const isHost = parent && 'key' in parent && isScalar(parent.key) && parent.key.value === 'host';
      node.flow = Boolean(isHost) || (typeof key === 'number' && !node.has('reload'));
    },
    Scalar(_, node, ancestors) {
      if (typeof node.value !== 'string') return;
      const inFlow = ancestors.some((ancestor) => 'flow' in ancestor && ancestor.flow);
      const unsafeInBlock = /^\s|[ \t]$|\n\n$/.test(node.value) || (inFlow && node.value.includes('\n'));
      if (unsafeInBlock || escapeInvisibles(node.value) !== node.value) node.type = 'QUOTE_DOUBLE';
    },
  });
  return escapeInvisibles(document.toString({ lineWidth: 0, doubleQuotedAsJSON: true, flowCollectionPadding: false }));
}

export function writeCases(topic: string, cases: readonly Case[]): void {
  fs.writeFileSync(fileOf(topic), cases.map(formatCase).join('\n'));
}
