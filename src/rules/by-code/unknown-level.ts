import { expandsVariables } from '../shared/windows-variables';
import { settingAsWritten } from '../../config/elements';
import { textOf } from '../../config/values';
import { writeValueAttribute } from '../../editing/settings';
import type { Range } from '../../xml/range';
import { reorderElements } from '../../xml/splice-elements';
import { childElements } from '../../xml/tree';
import type { RuleContext } from '../framework/context';
import { consoleConfig, xmlElement } from '../framework/example-configs';
import { safe } from '../framework/fix';
import { settingAt } from '../framework/places';
import { defineRule, type Advice } from '../framework/rule';
import { nearest } from '../shared/nearest';
import { replaceValue } from '../shared/replace';
import { adviseOnUnsetValue } from '../shared/unset-values';

/** What other logging libraries call a level. */
const OTHER_LEVELS = new Map(
  Object.entries({
    WARNING: 'WARN',
    INFORMATION: 'INFO',
    INFORMATIONAL: 'INFO',
    ERR: 'ERROR',
    DBG: 'DEBUG',
    NONE: 'OFF',
    CRIT: 'CRITICAL',
  }),
);

/** Code can add levels that the config does not show, so any other near name, even ERR or NONE, may be one of those. */
const LONG_FORMS = ['WARNING', 'INFORMATION', 'INFORMATIONAL'];

function advise(context: RuleContext, range: Range): Advice {
  const { configuration, host, repairs } = context;
  const setting = settingAt(context, range)?.setting;
  const unset = adviseOnUnsetValue(setting);
  if (unset) return unset;

  const typed = setting ? (setting.resolved ?? '') : context.text.slice(range.start, range.end);
  const name = typed.trim().toUpperCase();
  if (setting && setting.text === undefined) {
    const content = settingAsWritten(setting.element).text?.trim();
    const level = content && configuration.levels.has(content.toUpperCase()) ? content : 'INFO';
    const fix = repairs.custom(`Write value="${level}"`, (draft) => writeValueAttribute(draft, setting.element, level));
    return { advice: `Write it as <${setting.name} value="${level}" />.`, fixes: [safe(fix, level === content)] };
  }
  if (name === '' || typed === 'inherited')
    return { advice: 'Give it a level such as INFO.', fixes: [replaceValue(context, range, 'INFO')] };
  if (setting?.text?.includes('${') && setting.resolved === setting.text) {
    const advice = `A logger's <level> takes no variables. Write <param name="Level" value="${setting.text}" />.`;
    return expandsVariables(host) ? { advice } : {};
  }

  const declaration = configuration.settings.find(
    ({ component }) => component && textOf(component, 'name', host)?.toUpperCase() === typed.toUpperCase(),
  );
  if (declaration && declaration.element.range.start > range.start && configuration.section) {
    const places = childElements(configuration.section);
    const order = [declaration.element, ...places.filter((element) => element !== declaration.element)];
    const move = repairs.custom(`Move the declaration of ${typed} to the top`, (draft) =>
      reorderElements(draft, places, order),
    );
    return { advice: 'It is declared further down: move that above its first use.', fixes: [safe(move)] };
  }
  const guess = OTHER_LEVELS.get(name) ?? nearest(name, [...configuration.levels.keys()])?.name;
  const isFromVariable = setting !== undefined && setting.resolved !== setting.text;
  const isCertain = !isFromVariable && (guess === name || LONG_FORMS.includes(name));
  const declare =
    /^\w+$/.test(typed) &&
    repairs.intents(`Declare ${typed} between INFO and WARN`, { kind: 'setCustomLevel', name: typed, value: '45000' });
  return {
    advice: guess ? `Did you mean ${guess}?` : 'Use one level, such as INFO, or declare this one at the top.',
    fixes: [guess !== undefined && safe(replaceValue(context, range, guess), isCertain), declare],
  };
}

export const unknownLevel = defineRule({
  code: 'unknown-level',
  topic: 'settings',
  severity: 'error',
  summary: 'A level is neither built in nor declared above its use.',
  explanation:
    "log4net's levels are not those of Microsoft.Extensions.Logging: it has `WARN` and `INFO`, and no `Warning` " +
    'or `Information`. A level of your own must be declared before the first element that uses it. When log4net ' +
    'does not know a level, a named logger inherits its level, and root or a threshold stays as it was. That ' +
    'often means that far more is logged than you meant. A level that code adds before the config is read works ' +
    'too, but the studio cannot see it.',
  examples: {
    faulty: consoleConfig(xmlElement('logger name="Shop"', '<level value="WARNING" />')),
    sound: consoleConfig(xmlElement('logger name="Shop"', '<level value="WARN" />')),
  },
  advise,
});
