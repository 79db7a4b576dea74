import { expandsVariables, variableFor } from '../shared/windows-variables';
import { rangeOf, settingOf } from '../../config/values';
import type { RuleContext } from '../framework/context';
import { appenderConfig } from '../framework/example-configs';
import { defineRule, type Finding } from '../framework/rule';

/** A first folder that is named `~`. A name such as `~app.log` or `PROGRA~1` is meant as it stands. */
const TILDE_FOLDER = /^\s*~[\\/]+/;

function* check({ settings, host, repairs }: RuleContext): Iterable<Finding> {
  for (const { setting } of settings) {
    const type = setting.info?.value;
    if (type?.kind !== 'text' || type.use !== 'path') continue;
    // The tilde must be written in the file, so that nothing unknown can stand before it.
    const written = (setting.component && settingOf(setting.component, 'conversionPattern')) ?? setting;
    const { text = '' } = written;
    if (!TILDE_FOLDER.test(text)) continue;
    const relative = text.replace(TILDE_FOLDER, '');
    const home = variableFor(host.os === 'windows' ? 'USERPROFILE' : 'HOME', host);
    yield {
      message: `log4net does not expand ~, so it takes this for a folder that is named ~. Leave it out for the application's folder, or write ${home} for the user's.`,
      range: rangeOf(written),
      fixes: [
        relative !== '' && repairs.value("Start from the application's folder", written, relative),
        expandsVariables(host) && repairs.value(`Start from ${home}`, written, home + text.trimStart().slice(1)),
      ],
    };
  }
}

export const tildeInPath = defineRule({
  code: 'tilde-in-path',
  topic: 'files',
  severity: 'warning',
  summary: 'A path that starts with `~` goes into a folder that is named `~`.',
  explanation:
    "ASP.NET reads `~` as the site's root, and a shell reads it as the user's home. To log4net it is an ordinary " +
    "name, so the log is not where you look for it. A relative path already starts from the application's folder, " +
    "which for a site is its root. For the user's folder, write `${USERPROFILE}` on Windows and `${HOME}` on Linux.",
  examples: {
    faulty: appenderConfig('FileAppender', '<file value="~/logs/app.log" />'),
    sound: appenderConfig('FileAppender', '<file value="logs/app.log" />'),
  },
  inTransform: 'values',
  check,
});
