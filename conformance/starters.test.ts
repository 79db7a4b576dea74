import { expect, test } from 'vitest';
import { hasBehaviour } from '../src/catalog/behaviours/behaviours';
import type { Target } from '../src/catalog/target';
import { checkText } from '../src/rules/check';
import { hostOf, type Build } from './builds';
import { readCases } from './case-file';
import { starterCases } from './starters';

const recordings = new Map(readCases('starters').map((recorded) => [recorded.name, recorded]));

/** The one known fault of each old build that starters meet. A starter is listed once for each warning that it gets. */
const RELEASE_FAULTS: Partial<Record<Build, { says: string; starters: string[] }>> = {
  // These keep the extension of a file that rolls by date, which this release does not heed as it starts.
  '2.0.0-netfx': {
    says: 'to a name with the date after the extension',
    starters: ['purpose-daily-file', 'purpose-audit', 'six-purposes', 'six-purposes'],
  },
  // A starter cannot know a full path.
  '2.0.8-net': {
    says: 'starts a relative path at the working folder',
    starters: [
      ...['FileAppender', 'RollingFileAppender', 'SmtpPickupDirAppender'],
      ...['purpose-daily-file', 'purpose-bounded-file', 'purpose-error-file', 'purpose-audit'],
    ],
  },
  // No setting of the layout changes that element's name.
  '3.0.3-net': { says: 'writes an exception as <log4j:data>', starters: ['XmlLayoutSchemaLog4j'] },
};

/** The faults of a build that no setting of the starter could avoid. */
function unavoidable(name: string, config: string, target: Target): string[] {
  if (name === 'ColoredConsoleAppender' && target.runtime === 'net') return ['console-needs-code-page'];
  const bySize = config.match(/<rollingStyle value="Size"/g) ?? [];
  return hasBehaviour(target, 'forgetsBackupsAtStart') ? bySize.map(() => 'restart-overwrites-backups') : [];
}

test.each(starterCases())('a new $name loads cleanly', ({ name, config, builds, os }) => {
  const recorded = recordings.get(name);
  expect(config, 'record it again: npx tsx conformance/record-starters.ts').toBe(recorded?.config);
  for (const build of builds) {
    expect(recorded?.expected.has(build), build).toBe(true);
    const target = { ...hostOf(build), os };
    const errors = recorded?.expected.get(build)?.errors ?? [];
    const found = checkText(config, target).filter(({ severity }) => severity !== 'hint');
    const { says = '', starters = [] } = RELEASE_FAULTS[build] ?? {};
    expect(
      found.filter(({ code }) => code === 'release-fault').map(({ message }) => message),
      build,
    ).toEqual(starters.filter((starter) => starter === name).map((): unknown => expect.stringContaining(says)));
    const codes = found.map(({ code }) => code).filter((code) => code !== 'release-fault');
    if (errors.length > 0 && os === 'linux' && hasBehaviour(target, 'eventsFailOnUserNameOffWindows')) {
      // This release cannot read an event's properties there, so the check must say so.
      expect(errors[0], build).toContain('PlatformNotSupportedException');
      expect(codes, build).toEqual(['fails-to-write']);
      continue;
    }
    expect(errors, build).toEqual([]);
    expect(codes, build).toEqual(unavoidable(name, config, target));
  }
});
