import { appenderConfig, filterXml } from '../framework/example-configs';
import { defineRule } from '../framework/rule';

// The config's reader raises this notice, and there is no advice to add to it.
function matching(regex: string): string {
  const filter = filterXml('StringMatchFilter', `<regexToMatch value="${regex}" />`, '<acceptOnMatch value="false" />');
  return appenderConfig('ConsoleAppender', filter);
}

export const notSimulated = defineRule({
  code: 'not-simulated',
  topic: 'host',
  severity: 'hint',
  summary: 'The studio cannot tell exactly what this part does.',
  explanation:
    'A few things depend on more than the config, or on a feature of .NET that the studio does not reproduce, ' +
    'such as some constructs of regular expressions. The message says which part this is. The config may well be ' +
    'right, but test that part in the application.',
  examples: {
    faulty: matching('(a)?(?(1)b|c)'),
    sound: matching('ab|c'),
  },
});
