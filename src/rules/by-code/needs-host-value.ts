import type { HostLookup } from '../../config/model';
import { rangeOf } from '../../config/values';
import type { Range } from '../../xml/range';
import type { RuleContext } from '../framework/context';
import { appenderConfig } from '../framework/example-configs';
import { defineRule, type Finding } from '../framework/rule';
import { openTokensInSection } from '../framework/trial-values';

function describeLookup({ source, name }: HostLookup): string {
  if (source === 'env')
    return `The environment variable ${name} must be set before the config is read, or it becomes empty text.`;
  const what =
    source === 'property' ? `GlobalContext.Properties["${name}"] must be set` : `The appSetting ${name} must exist`;
  return `${what} before the config is read, or it becomes (null).`;
}

function* check(context: RuleContext): Iterable<Finding> {
  for (const { setting } of context.settings) {
    for (const lookup of setting.lookups.filter(({ found, source }) => !found && source !== 'token')) {
      const at = setting.text?.indexOf(`{${lookup.name}}`) ?? -1;
      const range = at < 0 ? rangeOf(setting) : context.rangeWithin(setting, at + 1, at + 1 + lookup.name.length);
      yield {
        message: `${describeLookup(lookup)} Give it a test value to see the result.`,
        range,
        lookup,
      };
    }
  }
}

/** One finding for each token that has no test value, where it is first used. The other rules never see a token. */
export function tokenFindings(context: RuleContext): Finding[] {
  const places = new Map<string, Range>();
  for (const { name, range } of openTokensInSection(context)) if (!places.has(name)) places.set(name, range);
  // A token may also come into a setting from appSettings.
  for (const { setting } of context.settings)
    for (const { source, name, found } of setting.lookups)
      if (source === 'token' && !found && !places.has(name)) places.set(name, rangeOf(setting));
  return Array.from(places, ([name, range]) => ({
    message: `The deployment must replace the token ${name}, or log4net reads it as it is written. What rests on it is not checked. Give it a test value to see the result.`,
    range,
    lookup: { source: 'token', name, found: false },
  }));
}

export const needsHostValue = defineRule({
  code: 'needs-host-value',
  topic: 'host',
  severity: 'hint',
  summary: 'A variable, property, appSetting or deployment token must be set before the config is read.',
  explanation:
    'log4net replaces environment variables, global properties and appSettings once, while it reads the config. A ' +
    'property that the code sets after `XmlConfigurator.Configure` comes too late, which is how files named ' +
    '`(null).log` arise. A token such as `$(Level)` or `#{Level}` is left for the deployment to replace, and is ' +
    'never judged or edited. The config may well be right: give the studio a test value to see the result.',
  examples: {
    faulty: appenderConfig('FileAppender', '<file type="log4net.Util.PatternString" value="%property{job}.log" />'),
    sound: appenderConfig('FileAppender', '<file value="import.log" />'),
  },
  check,
});
