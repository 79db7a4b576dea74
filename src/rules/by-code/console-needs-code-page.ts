import { attributeRange } from '../../config/elements';
import { shortNameOf } from '../../config/values';
import type { RuleContext } from '../framework/context';
import { appenderConfig } from '../framework/example-configs';
import { defineRule, type Finding } from '../framework/rule';
import { adviseOnUnavailableAppender } from '../shared/unavailable';

function* check(context: RuleContext): Iterable<Finding> {
  const { os, runtime } = context.host;
  if (os !== 'windows' || runtime !== 'net') return;
  for (const appender of context.builtInAppenders()) {
    if (shortNameOf(appender) !== 'ColoredConsoleAppender') continue;
    yield {
      severity: context.host.isRuntimeGuessed ? 'hint' : 'warning',
      message: `If the application runs on .NET and not on .NET Framework, ${appender.name} fails as it starts unless the console uses UTF-8 or your code first registers CodePagesEncodingProvider. Use ManagedColoredConsoleAppender, which needs neither.`,
      range: attributeRange(appender.element, 'type'),
      fixes: adviseOnUnavailableAppender(context, appender).fixes?.slice(0, 1),
    };
  }
}

export const consoleNeedsCodePage = defineRule({
  code: 'console-needs-code-page',
  topic: 'host',
  severity: 'warning',
  summary: "On .NET, `ColoredConsoleAppender` asks for the console's code page, which .NET lacks by default.",
  explanation:
    "As it starts, `ColoredConsoleAppender` calls `Encoding.GetEncoding` with the console's code page, such as 437 " +
    'or 850. .NET Framework has them all. .NET throws for them, and the appender prints nothing, unless the ' +
    'application has called `Encoding.RegisterProvider(CodePagesEncodingProvider.Instance)` before it configures ' +
    "log4net. `ManagedColoredConsoleAppender` works everywhere. This comes from log4net's source, and was not run " +
    'on Windows.',
  examples: {
    faulty: appenderConfig('ColoredConsoleAppender'),
    sound: appenderConfig('ManagedColoredConsoleAppender'),
    host: { runtime: 'net', os: 'windows' },
  },
  check,
});
