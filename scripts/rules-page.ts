import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { RULES, type Severity } from '../src/rules/codes';

export const RULES_PAGE = fileURLToPath(new URL('../docs/rules.md', import.meta.url));

function tableOf(severity: Severity): string {
  const rows = Object.entries(RULES)
    .filter(([, rule]) => rule.severity === severity)
    .map(([code, { summary }]) => `| \`${code}\` | ${summary.replaceAll('|', '\\|')} |`);
  return ['| Code | What happens |', '| --- | --- |', ...rows].join('\n');
}

const PAGE = `<!-- Made by "npm run docs" from src/analysis/rules/codes.ts and scripts/rules-page.ts. Edit those. -->

# Rules

The page and [\`log4net-studio check\`](command-line.md#check-configs) apply the same ${Object.keys(RULES).length} rules. They follow the
version, runtime and system that the config runs as.

| Severity | Meaning | Fails \`check\` |
| --- | --- | --- |
| error | log4net reports the fault, or drops the setting, the appender or the file. | Always |
| warning | log4net loads it without a word, and does what was almost surely not meant. | Past \`--max-warnings\` |
| hint | Worth knowing, and often deliberate. | Never |

Each code is listed under its usual severity. A fault that cannot bite, such as one in an unused appender, is only a hint.

## Errors

${tableOf('error')}

## Warnings

${tableOf('warning')}

## Hints

${tableOf('hint')}

## Silence a rule

\`\`\`xml
<log4net>
  <!-- log4net-studio-ignore-file secret-in-config -->
  <!-- log4net-studio-ignore unused-appender, no-line-break: kept for local debugging -->
  <appender name="Spare" type="log4net.Appender.ConsoleAppender">…</appender>
</log4net>
\`\`\`

\`log4net-studio-ignore\` covers the next element beside it, with all that it holds. \`log4net-studio-ignore-file\` covers
the file, wherever it stands. Both need at least one code; other words are passed over, so a reason may follow.
\`malformed-xml\` cannot be silenced.

## Safe fixes

A fix is safe when it is the one right answer, such as \`WARN\` for \`WARNING\`, or \`&amp;\` for a bare \`&\`. \`check --fix\`
applies those of every severity, and checks again until none is left. It leaves silenced problems alone. A safe fix still
changes what log4net does, so read the diff. Fixes that need a choice are offered in the page, in JSON and in SARIF.

## Transforms

A file with an \`xdt:Transform\` or \`xdt:Locator\` attribute, such as Web.Release.config, is a fragment. It gets the hint
\`transform-fragment\`, and only faults of its own values are named, such as a misspelled type or a bad pattern. What the
base file could settle, such as a reference or a missing layout, is not. Check the transformed file for the rest.
`;

export async function rulesPage(): Promise<string> {
  return format(PAGE, { ...(await resolveConfig(RULES_PAGE)), filepath: RULES_PAGE });
}
