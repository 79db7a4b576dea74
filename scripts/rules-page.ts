import { RUNTIME_NAMES } from '../src/catalog/releases';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { SYSTEMS } from '../src/catalog/target';
import { ALL_RULES } from '../src/rules/codes';
import type { Diagnostic } from '../src/rules/diagnostic';
import type { Examples, Rule, Topic } from '../src/rules/framework/rule';
import { checkExample, configPathOf, filesOf, type Side } from '../src/rules/testing/examples';
import { listOf } from '../src/text/phrase';
import { positionsIn } from '../src/xml/range';

const DOCS = new URL('../docs/', import.meta.url);

/** This folder holds the page of each rule, and nothing else. */
export const RULES_FOLDER = fileURLToPath(new URL('rules/', DOCS));

const HEADINGS: Record<Topic, string> = {
  document: 'The file and its XML',
  settings: 'Types, settings and values',
  routing: 'Loggers and references',
  filters: 'Filters',
  layouts: 'Layouts, patterns and dates',
  files: 'Log files and rolling',
  buffers: 'Buffers',
  host: 'Versions, platforms and the environment',
  project: 'The project around the config',
  transforms: 'Transforms and environments',
};

function topicSection([topic, heading]: [string, string]): string {
  const rows = ALL_RULES.filter((rule) => rule.topic === topic).map(
    ({ code, severity, summary }) =>
      `| [\`${code}\`](rules/${code}.md) | ${severity} | ${summary.replaceAll('|', '\\|')} |`,
  );
  return [`### ${heading}`, '', '| Code | Severity | What happens |', '| --- | --- | --- |', ...rows].join('\n');
}

function indexPage(): string {
  const unreadable = ALL_RULES.filter((rule) => rule.makesFileUnreadable).map(({ code }) => `\`${code}\``);
  return `<!-- Made by "npm run docs" from src/rules/by-code/ and scripts/rules-page.ts. Edit those. -->

# Rules

The page and [\`log4net-studio check\`](command-line.md#check-configs) apply the same ${ALL_RULES.length} rules. They follow the
log4net version, the runtime and the operating system that you choose. Each rule has a page that explains it, with a
faulty and a sound example.

## Severities

| Severity | Meaning | Fails \`check\` |
| --- | --- | --- |
| error | log4net reports the fault, or drops the setting, the appender or the file. | Always |
| warning | log4net loads the config without a word, and does what was almost surely not meant. | Past \`--max-warnings\` |
| hint | This is worth knowing, and it is often deliberate. | Never |

Each rule is listed with its usual severity. A fault that can do no harm, such as one in an unused appender, is only a hint.

## Rules by topic

${Object.entries(HEADINGS).map(topicSection).join('\n\n')}

## Silence a rule

Write a comment that names the rule's code.

\`\`\`xml
<log4net>
  <!-- log4net-studio-ignore-file secret-in-config -->
  <!-- log4net-studio-ignore unused-appender, no-line-break: kept for local debugging -->
  <appender name="Spare" type="log4net.Appender.ConsoleAppender">…</appender>
</log4net>
\`\`\`

\`log4net-studio-ignore\` covers the next element beside it, with all that it holds. \`log4net-studio-ignore-file\` covers
the whole file, wherever it stands. Both need at least one code. Other words are passed over, so a reason may follow.

The page can write the comment for you. It does not offer that for ${listOf(unreadable)},
because log4net cannot read such a file at all. A comment has no effect in XML that is not well formed.

## Safe fixes

A fix is safe when it is the one right answer, such as \`WARN\` for \`WARNING\`, or \`&amp;\` for a bare \`&\`. \`check --fix\`
applies the safe fixes of every severity, and checks again until none is left. It leaves silenced problems alone. A safe
fix still changes what log4net does, so read the diff. Fixes that need a choice are offered in the page, in JSON and in
SARIF.

## Transforms

A file with an \`xdt:Transform\` or \`xdt:Locator\` attribute, such as Web.Release.config, is a fragment of a config. Given
alone, it is checked only for faults in its own values, such as a misspelled type or a bad pattern. In a folder with its
base file, it is applied and the whole result is checked: see [Environments](environments.md).
`;
}

function describeHost({ log4net, runtime, os }: Examples['host'] = {}): string {
  const parts = [log4net && `log4net ${log4net}`, runtime && RUNTIME_NAMES[runtime], os && SYSTEMS[os]].filter(
    (part) => part !== undefined,
  );
  return parts.length > 0 ? ` Both examples are checked for ${parts.join(' on ')}.` : '';
}

const LANGUAGES: Record<string, string> = { cs: 'csharp', json: 'json' };

const codeBlock = (text: string, path = ''): string =>
  `\`\`\`${LANGUAGES[path.split('.').pop() ?? ''] ?? 'xml'}\n${text.trimEnd()}\n\`\`\``;

/** An example with the files around it. The sound one shows only the files that differ from the faulty one. */
function listing(examples: Examples, side: Side): string {
  if (!examples.around) return codeBlock(examples[side]);
  const before = side === 'sound' ? filesOf(examples, 'faulty') : {};
  const blocks = Object.entries(filesOf(examples, side))
    .filter(([path, text]) => before[path] !== text)
    .map(([path, text]) => `\`${path}\`:\n\n${codeBlock(text, path)}`);
  return [...(side === 'sound' ? ['The files that are not shown stay as they are.'] : []), ...blocks].join('\n\n');
}

function placeOf(examples: Examples, { range, elsewhere }: Diagnostic): string {
  if (!examples.around) return `on line ${positionsIn(examples.faulty)(range.start).line}`;
  const { file, at } = elsewhere ?? { file: configPathOf(examples), at: range };
  const { line } = 'line' in at ? at : positionsIn(filesOf(examples, 'faulty')[file] ?? '')(at.start);
  return `on line ${line} of \`${file}\``;
}

function fixList(diagnostic: Diagnostic): string {
  const fixes = [...diagnostic.fixes, ...(diagnostic.elsewhere?.fixes ?? [])];
  if (fixes.length === 0) return '';
  const items = fixes.map(({ title, safe }) => `- \`${title}\`${safe ? ' is safe, so `check --fix` applies it.' : ''}`);
  return `It offers ${fixes.length === 1 ? 'this fix' : 'these fixes'}:\n\n${items.join('\n')}`;
}

/** The message and the fixes on the page are those that the faulty example really gets. */
async function rulePage({ code, severity, summary, explanation, examples }: Rule): Promise<string> {
  const diagnostic = (await checkExample(examples, 'faulty')).find((one) => one.code === code);
  if (!diagnostic) throw new Error(`The faulty example of ${code} is not reported.`);
  return `<!-- Made by "npm run docs" from src/rules/by-code/${code}.ts. Edit that. -->

# ${code}

${summary}

${explanation}

The usual [severity](../rules.md#severities) is **${severity}**.${describeHost(examples.host)}

## Faulty

${listing(examples, 'faulty')}

The studio reports this ${diagnostic.severity} ${placeOf(examples, diagnostic)}:

\`\`\`text
${diagnostic.message}
\`\`\`

${fixList(diagnostic)}

## Sound

${listing(examples, 'sound')}

[Rules](../rules.md) lists all rules, and shows how to silence one.
`;
}

/** The text of docs/rules.md and of each rule's page, by the file's full path. */
export async function rulePages(): Promise<Map<string, string>> {
  const drafts: [name: string, text: string][] = [];
  for (const rule of ALL_RULES) drafts.push([`rules/${rule.code}.md`, await rulePage(rule)]);
  drafts.push(['rules.md', indexPage()]);
  const pages = new Map<string, string>();
  for (const [name, text] of drafts) {
    const filepath = fileURLToPath(new URL(name, DOCS));
    pages.set(filepath, await format(text, { ...(await resolveConfig(filepath)), filepath }));
  }
  return pages;
}
