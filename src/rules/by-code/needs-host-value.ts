import type { HostLookup } from '../../config/model';
import { rangeOf } from '../../config/values';
import type { RuleContext } from '../framework/context';
import { appenderConfig } from '../framework/example-configs';
import { defineRule, type Finding } from '../framework/rule';

function describeLookup({ source, name }: HostLookup): string {
  if (source === 'env')
    return `The environment variable ${name} must be set before the config is read, or it becomes empty text.`;
  const what =
    source === 'property' ? `GlobalContext.Properties["${name}"] must be set` : `The appSetting ${name} must exist`;
  return `${what} before the config is read, or it becomes (null).`;
}

function* check(context: RuleContext): Iterable<Finding> {
  for (const { setting } of context.settings) {
    for (const lookup of setting.lookups.filter(({ found }) => !found)) {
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

export const needsHostValue = defineRule({
  code: 'needs-host-value',
  topic: 'host',
  severity: 'hint',
  summary: 'A variable, property or appSetting must be set before the config is read.',
  explanation:
    'log4net replaces environment variables, global properties and appSettings once, while it reads the config. A ' +
    'property that the code sets after `XmlConfigurator.Configure` comes too late, which is how files named ' +
    '`(null).log` arise. The config may well be right: give the studio a test value to see the result.',
  examples: {
    faulty: appenderConfig('FileAppender', '<file type="log4net.Util.PatternString" value="%property{job}.log" />'),
    sound: appenderConfig('FileAppender', '<file value="import.log" />'),
  },
  check,
});
