import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { BEHAVIOURS_BY_TOPIC, rowOf, type Behaviour } from '../src/catalog/behaviours/behaviours';
import type { Span } from '../src/catalog/behaviours/row';
import { SENTENCES } from '../src/catalog/behaviours/sentences';
import {
  RUNTIME_NAMES,
  describeBound,
  isRecorded,
  knownVersions,
  nearestRecorded,
  RECORDED_VERSIONS,
} from '../src/catalog/releases';

export const RELEASES_PAGE = fileURLToPath(new URL('../docs/releases.md', import.meta.url));

/** Everything after this line of the page is made from the code. */
const MARK = '<!-- The rest is made by "npm run docs" from src/catalog/ and scripts/releases-page.ts. Edit those. -->';

/** A bound that only the recordings date is marked, and not spelled out, to keep the column narrow. */
const bound = (version: NonNullable<Span['since']>): string =>
  describeBound(version).includes('shortly') ? `≈${nearestRecorded(version)}` : version;

function describeSpan({ since, until, runtime }: Span): string {
  const releases = [since && `from ${bound(since)}`, until && `before ${bound(until)}`].filter(Boolean).join(', ');
  return `${releases || 'all'}${runtime ? ` on ${RUNTIME_NAMES[runtime]}` : ''}`;
}

function rowLine(behaviour: Behaviour): string {
  const row = rowOf(behaviour);
  const builds = [row, ...(row.also ?? [])].map(describeSpan).join('; ');
  const says = SENTENCES[behaviour].replaceAll('|', '\\|') + (row.isUnrecorded ? ' _Not recorded._' : '');
  return `| ${says} | ${builds} |`;
}

function nearestLines(): string[] {
  return RECORDED_VERSIONS.map((recorded) => {
    const others = knownVersions().filter((version) => !isRecorded(version) && nearestRecorded(version) === recorded);
    return `- **${recorded}**${others.length > 0 ? `, which stands in for ${others.join(', ')}` : ''}`;
  });
}

/** The text of docs/releases.md, with its list of releases and its table as the code has them now. */
export async function releasesPage(): Promise<string> {
  const [written = ''] = (await readFile(RELEASES_PAGE, 'utf8')).replaceAll('\r\n', '\n').split(MARK);
  const rows = Object.entries(BEHAVIOURS_BY_TOPIC).flatMap(([topic, table]) => [
    `| **${topic}** | |`,
    ...(Object.keys(table) as Behaviour[]).map(rowLine),
  ]);
  const text = `${written}${MARK}

## The recorded releases

${nearestLines().join('\n')}

## What differs between releases

A row holds for the builds beside it, and for no others. A bound comes from the recordings and from log4net's history. One
with ≈ is the first recorded release that shows the change, which may have come a little earlier. A row that is marked
_Not recorded_ rests on log4net's source and release notes alone.

<!-- prettier-ignore -->
| What log4net does | In which releases |
| --- | --- |
${rows.join('\n')}
`;
  return format(text, { ...(await resolveConfig(RELEASES_PAGE)), filepath: RELEASES_PAGE });
}
