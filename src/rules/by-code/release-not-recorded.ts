import { isRecorded, nearestRecorded } from '../../catalog/releases';
import type { RuleContext } from '../framework/context';
import { consoleConfig } from '../framework/example-configs';
import { defineRule, type Finding } from '../framework/rule';
import { releaseNameOf } from '../shared/releases';

function* check({ configuration: { section }, host }: RuleContext): Iterable<Finding> {
  if (!section || isRecorded(host.log4net)) return;
  yield {
    message: `${releaseNameOf(host)} was not recorded, so this config is checked as on ${nearestRecorded(host.log4net)}, the nearest recorded release, apart from the differences that are known from log4net's source.`,
    range: section.nameRange,
  };
}

export const releaseNotRecorded = defineRule({
  code: 'release-not-recorded',
  topic: 'host',
  severity: 'hint',
  summary: 'The chosen release was not recorded, and runs as the nearest one that was.',
  explanation:
    'What the studio says about a release comes from recordings of the real library. Any other release runs as the ' +
    'recorded one whose source is nearest to its own, with the missing types and the faults that its source and ' +
    'its release notes show. Nothing is wrong with the config, and a comment silences the hint.',
  examples: {
    faulty: consoleConfig(),
    sound: `<!-- log4net-studio-ignore-file release-not-recorded -->\n${consoleConfig()}`,
    host: { log4net: '2.0.15' },
  },
  inTransform: 'all',
  check,
});
