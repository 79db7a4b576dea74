import { expect, test } from 'vitest';
import { hasBehaviour } from '../src/catalog/behaviours/behaviours';
import type { Target } from '../src/catalog/target';
import { checkText } from '../src/rules/check';
import { hostOf, mainBuilds } from './builds';
import { readCases } from './case-file';
import { starterCases } from './starters';

const recordings = new Map(readCases('starters').map((recorded) => [recorded.name, recorded]));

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
    // An older release may have a known fault in a feature that a starter uses. Its warning is then right.
    const mayBeFaulty = !mainBuilds.includes(build);
    const faults = checkText(config, target).filter(
      ({ severity, code }) => severity !== 'hint' && !(mayBeFaulty && code === 'release-fault'),
    );
    if (errors.length > 0 && os === 'linux' && hasBehaviour(target, 'eventsFailOnUserNameOffWindows')) {
      // This release cannot read an event's properties there, so the check must say so.
      expect(errors[0], build).toContain('PlatformNotSupportedException');
      expect(
        faults.map(({ code }) => code),
        build,
      ).toContain('fails-to-write');
      continue;
    }
    expect(errors, build).toEqual([]);
    expect(
      faults.map(({ code }) => code),
      build,
    ).toEqual(unavoidable(name, config, target));
  }
});
